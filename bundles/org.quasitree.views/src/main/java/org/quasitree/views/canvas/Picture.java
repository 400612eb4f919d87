package org.quasitree.views.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Palette;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.SvgPainter;
import org.quasitree.views.scene.Viewport;

/** A drawing with its legend below it, ready to be written as a file. */
public final class Picture {
  private static final double MARGIN = 20;
  private static final double LEAST_WIDTH = 480;
  private static final double PNG_ZOOM = 2;
  private static final double MOST_PIXELS = 6e6;
  private static final double LONGEST_SIDE = 16_000;

  /** Only the UI thread may paint, so it is borrowed for this many shapes at a time. */
  private static final int SHAPES_AT_A_TIME = 100;

  private final Display display;
  private final Palette palette = Theme.palette();
  private final Scene scene;
  private final Box area;
  private final String fontFamily;

  /** Made on the UI thread; {@link #svg} and {@link #png} are then meant for a job. */
  public Picture(Scene drawing, List<Legend.Entry> legend, Display display) {
    this.display = display;
    Lettering lettering = Lettering.of(display);
    fontFamily = lettering.family();
    Box box = drawing.bounds();
    double width = Math.max(LEAST_WIDTH, box.width());
    Box below = new Box(box.centre().x() - width / 2, box.bottom() + MARGIN, width, 0);
    scene = drawing.under(Legend.scene(legend, below, lettering));
    area = scene.bounds().grown(MARGIN);
  }

  public byte[] svg() {
    return SvgPainter.document(scene, area, palette, fontFamily).getBytes(StandardCharsets.UTF_8);
  }

  public byte[] png() {
    double zoom = Math.min(PNG_ZOOM, Math.sqrt(MOST_PIXELS / (area.width() * area.height())));
    zoom = Math.min(zoom, LONGEST_SIDE / Math.max(area.width(), area.height()));
    Rectangle size =
        new Rectangle(
            0, 0, (int) Math.ceil(area.width() * zoom), (int) Math.ceil(area.height() * zoom));
    Viewport viewport = Viewport.centring(area.centre(), zoom, SwtPainter.box(size));
    Image image = display.syncCall(() -> new Image(display, size.width, size.height));
    ImageLoader loader = new ImageLoader();
    try {
      paintOn(image, gc -> SwtPainter.clear(gc, size, palette));
      List<Scene.Mark> marks = scene.marks();
      for (int from = 0; from < marks.size(); from += SHAPES_AT_A_TIME) {
        Scene slice =
            new Scene(marks.subList(from, Math.min(marks.size(), from + SHAPES_AT_A_TIME)));
        paintOn(image, gc -> SwtPainter.paint(gc, size, slice, viewport, palette));
      }
      loader.data = new ImageData[] {display.syncCall(image::getImageData)};
    } finally {
      display.syncExec(image::dispose);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  private void paintOn(Image image, Consumer<GC> painting) {
    display.syncExec(
        () -> {
          GC gc = new GC(image);
          try {
            painting.accept(gc);
          } finally {
            gc.dispose();
          }
        });
  }
}
