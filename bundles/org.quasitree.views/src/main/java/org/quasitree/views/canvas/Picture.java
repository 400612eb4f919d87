package org.quasitree.views.canvas;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.quasitree.views.diagram.Legend;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Palette;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Spot;
import org.quasitree.views.scene.SvgPainter;
import org.quasitree.views.scene.Viewport;

/** A drawing with its legend below it, ready to be written as a file. */
public final class Picture {
  private static final double MARGIN = 20;
  private static final double LEAST_WIDTH = 480;
  private static final double PNG_ZOOM = 2;
  private static final double MOST_PIXELS = 16e6;
  private static final double LONGEST_SIDE = 16_000;

  /** Only the UI thread may paint, so it is borrowed for a strip of this many pixels at a time. */
  private static final int STRIP_PIXELS = 500_000;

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
    int width = (int) Math.ceil(area.width() * zoom);
    int height = (int) Math.ceil(area.height() * zoom);
    Viewport whole = Viewport.centring(area.centre(), zoom, new Box(0, 0, width, height));
    int rows = STRIP_PIXELS / width;
    ImageData image = new ImageData(width, height, 24, new PaletteData(0xff0000, 0xff00, 0xff));
    int[] line = new int[width];
    for (int top = 0; top < height; top += rows) {
      Viewport viewport = whole.panned(new Spot(0, -top));
      ImageData strip = display.syncCall(() -> paint(new Rectangle(0, 0, width, rows), viewport));
      for (int y = 0; y < Math.min(rows, height - top); y++) {
        strip.getPixels(0, y, width, line, 0);
        Arrays.setAll(line, x -> image.palette.getPixel(strip.palette.getRGB(line[x])));
        image.setPixels(0, top + y, width, line, 0);
      }
    }
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {image};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    loader.save(bytes, SWT.IMAGE_PNG);
    return bytes.toByteArray();
  }

  private ImageData paint(Rectangle size, Viewport viewport) {
    Image image = new Image(display, size.width, size.height);
    GC gc = new GC(image);
    try {
      SwtPainter.clear(gc, size, palette);
      SwtPainter.paint(gc, size, scene, viewport, palette);
      return image.getImageData();
    } finally {
      gc.dispose();
      image.dispose();
    }
  }
}
