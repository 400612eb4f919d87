package org.quasitree.views.canvas;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Display;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Hue;
import org.quasitree.views.scene.Ink;
import org.quasitree.views.scene.Painter;
import org.quasitree.views.scene.Palette;
import org.quasitree.views.scene.Pen;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Shape;
import org.quasitree.views.scene.Spot;
import org.quasitree.views.scene.Viewport;

/** Paints shapes with an SWT graphics context. */
final class SwtPainter implements Painter {
  /** Text smaller than this many pixels is only noise, and slow. */
  private static final double SMALLEST_TEXT = 3.2;

  private final GC gc;
  private final Transform transform;
  private final Viewport viewport;
  private final Palette palette;
  private final Lettering lettering;

  private SwtPainter(GC gc, Viewport viewport, Palette palette) {
    this.gc = gc;
    this.viewport = viewport;
    this.palette = palette;
    transform = new Transform(gc.getDevice());
    lettering = Lettering.of(Display.getCurrent());
  }

  /** Paints paper over a whole window. */
  static void clear(GC gc, Rectangle window, Palette palette) {
    gc.setBackground(Theme.color(palette, Hue.PAPER.solid()));
    gc.fillRectangle(window);
  }

  /** Paints what can be seen of a scene in a window. */
  static void paint(GC gc, Rectangle window, Scene scene, Viewport viewport, Palette palette) {
    SwtPainter painter = new SwtPainter(gc, viewport, palette);
    try {
      gc.setAntialias(SWT.ON);
      gc.setTextAntialias(SWT.ON);
      scene.paint(painter, viewport.toDrawing(box(window)));
    } finally {
      painter.transform.dispose();
    }
  }

  static Box box(Rectangle rectangle) {
    return new Box(rectangle.x, rectangle.y, rectangle.width, rectangle.height);
  }

  @Override
  public void line(Shape.Line line) {
    draw(path(line.route()), null, line.pen());
  }

  @Override
  public void polygon(Shape.Polygon polygon) {
    Path path = path(polygon.corners());
    path.close();
    draw(path, polygon.fill(), polygon.outline());
  }

  @Override
  public void plate(Shape.Plate plate) {
    Spot corner = viewport.toWindow(new Spot(plate.bounds().x(), plate.bounds().y()));
    float x = (float) corner.x();
    float y = (float) corner.y();
    float round = (float) Math.max(0.1, 2 * plate.radius() * viewport.zoom());
    float right = (float) (x + plate.bounds().width() * viewport.zoom() - round);
    float bottom = (float) (y + plate.bounds().height() * viewport.zoom() - round);
    Path path = new Path(gc.getDevice());
    path.addArc(right, y, round, round, 0, 90);
    path.addArc(x, y, round, round, 90, 90);
    path.addArc(x, bottom, round, round, 180, 90);
    path.addArc(right, bottom, round, round, 270, 90);
    path.close();
    draw(path, plate.fill(), plate.outline());
  }

  @Override
  public void words(Shape.Words words) {
    if (words.face().size() * viewport.zoom() < SMALLEST_TEXT) {
      return;
    }
    gc.setFont(lettering.font(words.face()));
    gc.setForeground(Theme.color(palette, words.ink()));
    Point extent = gc.stringExtent(words.text());
    Spot centre = viewport.toWindow(words.bounds().centre());
    // Letters whose widths were only estimated are squeezed rather than let out of their box.
    double natural = lettering.scale(words.face());
    float across =
        (float)
            (Math.min(natural, 1.02 * words.bounds().width() / Math.max(1, extent.x))
                * viewport.zoom());
    transform.setElements(
        across, 0, 0, (float) (natural * viewport.zoom()), (float) centre.x(), (float) centre.y());
    if (across > 0) {
      gc.setTransform(transform);
      gc.drawString(words.text(), -extent.x / 2, -extent.y / 2, true);
      gc.setTransform(null);
    }
  }

  private Path path(Route route) {
    Path path = new Path(gc.getDevice());
    Spot start = viewport.toWindow(route.start());
    path.moveTo((float) start.x(), (float) start.y());
    for (Spot point : route.points().subList(1, route.points().size())) {
      Spot next = viewport.toWindow(point);
      path.lineTo((float) next.x(), (float) next.y());
    }
    return path;
  }

  private void draw(Path path, @Nullable Ink fill, Pen pen) {
    if (fill != null) {
      gc.setBackground(Theme.color(palette, fill));
      gc.fillPath(path);
    }
    float zoom = (float) viewport.zoom();
    LineAttributes line =
        new LineAttributes(
            Math.max(0.6f, (float) pen.width() * zoom), SWT.CAP_FLAT, SWT.JOIN_ROUND);
    float[] pattern = pen.pattern();
    if (pattern.length > 0) {
      line.style = SWT.LINE_CUSTOM;
      line.dash = new float[] {Math.max(1, pattern[0] * zoom), Math.max(2, pattern[1] * zoom)};
    }
    gc.setLineAttributes(line);
    gc.setForeground(Theme.color(palette, pen.ink()));
    gc.drawPath(path);
    path.dispose();
  }
}
