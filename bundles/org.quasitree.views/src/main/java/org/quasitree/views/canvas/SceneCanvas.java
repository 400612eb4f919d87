package org.quasitree.views.canvas;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Palette;
import org.quasitree.views.scene.Scene;
import org.quasitree.views.scene.Spot;
import org.quasitree.views.scene.Viewport;

/**
 * Shows a scene through a viewport. It keeps the whole scene in view until the user zooms or pans.
 */
public final class SceneCanvas extends Canvas {
  /** What is revealed is shown at least this large, so that its text can be read. */
  private static final double READING_ZOOM = 0.7;

  private Scene scene = Scene.EMPTY;
  private Viewport viewport = Viewport.IDENTITY;
  private boolean fitting = true;

  public SceneCanvas(Composite parent) {
    super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    addPaintListener(
        event -> {
          Palette palette = Theme.palette();
          SwtPainter.clear(event.gc, getClientArea(), palette);
          SwtPainter.paint(event.gc, getClientArea(), scene, viewport, palette);
        });
    addListener(SWT.Resize, event -> refit());
    Theme.repaintOnChange(this);
  }

  public Scene scene() {
    return scene;
  }

  public Viewport viewport() {
    return viewport;
  }

  /** Shows another scene without moving the viewport. */
  public void setScene(Scene next) {
    scene = next;
    redraw();
  }

  public void fit() {
    fitting = true;
    refit();
  }

  /** Whether the whole scene is kept in view, as it is until the user zooms or pans. */
  public boolean isFitting() {
    return fitting;
  }

  /** Fits the scene again, unless the user has chosen a viewport. */
  public void refit() {
    if (fitting) {
      viewport = Viewport.fitting(scene.bounds(), window());
      redraw();
    }
  }

  public void zoom(double factor) {
    moveTo(viewport.zoomed(factor, window().centre()));
  }

  void moveTo(Viewport next) {
    fitting = false;
    viewport = next;
    redraw();
  }

  /** Brings parts into view at a readable size, moving only if they are not. */
  public void reveal(Set<Scene.Part> parts) {
    scene
        .bounds(parts)
        .ifPresent(
            box -> {
              Box seen = viewport.toDrawing(window());
              double zoom =
                  Math.min(
                      Math.max(viewport.zoom(), READING_ZOOM),
                      Viewport.fitting(box, window()).zoom());
              boolean inView =
                  seen.contains(new Spot(box.x(), box.y()))
                      && seen.contains(new Spot(box.right(), box.bottom()));
              if (!inView || zoom > 1.4 * viewport.zoom()) {
                moveTo(Viewport.centring(box.centre(), zoom, window()));
              }
            });
  }

  /** The part under a point of the window, or within a few pixels of it. */
  public Optional<Scene.Part> partAt(Spot point) {
    return scene.partAt(viewport.toDrawing(point), 5 / viewport.zoom());
  }

  public Box window() {
    return SwtPainter.box(getClientArea());
  }
}
