package org.quasitree.views.canvas;

import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Palette;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Viewport;

/** Shows, at its own size, a scene that is made to suit the canvas's width: a legend or a chart. */
public final class FlowCanvas extends Canvas {
  private Function<Box, Scene> maker = area -> Scene.EMPTY;

  public FlowCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addPaintListener(
        event -> {
          Palette palette = Theme.palette();
          SwtPainter.clear(event.gc, getClientArea(), palette);
          SwtPainter.paint(event.gc, getClientArea(), scene(), Viewport.IDENTITY, palette);
        });
    Theme.repaintOnChange(this);
  }

  public void setMaker(Function<Box, Scene> next) {
    maker = next;
    redraw();
  }

  public Scene scene() {
    return maker.apply(SwtPainter.box(getClientArea()));
  }

  @Override
  @org.eclipse.jdt.annotation.NonNullByDefault({})
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    int width = widthHint == SWT.DEFAULT ? 600 : widthHint;
    double bottom = maker.apply(new Box(0, 0, width, 0)).bounds().bottom();
    return new Point(width, heightHint == SWT.DEFAULT ? (int) Math.ceil(bottom) + 5 : heightHint);
  }
}
