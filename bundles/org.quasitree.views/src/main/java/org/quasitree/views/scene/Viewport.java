package org.quasitree.views.scene;

/** Maps a drawing onto a window: a point lands at {@code point * zoom + offset}. */
public record Viewport(double zoom, Spot offset) {
  public static final Viewport IDENTITY = new Viewport(1, new Spot(0, 0));

  private static final double LEAST_ZOOM = 0.03;
  private static final double MOST_ZOOM = 5;

  /** A small drawing is not blown up further than this to fill its window. */
  private static final double MOST_FITTING_ZOOM = 1.25;

  private static final double MARGIN = 12;

  /** Shows all of a box, in the middle of a window. */
  public static Viewport fitting(Box box, Box window) {
    Box room = window.grown(-MARGIN);
    double zoom = Math.min(room.width() / box.width(), room.height() / box.height());
    return centring(
        box.centre(), zoom > LEAST_ZOOM ? Math.min(MOST_FITTING_ZOOM, zoom) : LEAST_ZOOM, window);
  }

  public static Viewport centring(Spot spot, double zoom, Box window) {
    return new Viewport(zoom, window.centre().minus(spot.times(zoom)));
  }

  public Spot toWindow(Spot spot) {
    return spot.times(zoom).plus(offset);
  }

  public Spot toDrawing(Spot spot) {
    return spot.minus(offset).times(1 / zoom);
  }

  public Box toDrawing(Box box) {
    return Box.around(toDrawing(box.centre()), box.width() / zoom, box.height() / zoom);
  }

  /** Zooms so that what lies under a point of the window stays there. */
  public Viewport zoomed(double factor, Spot fixed) {
    double next = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
    return new Viewport(next, fixed.minus(toDrawing(fixed).times(next)));
  }

  public Viewport panned(Spot by) {
    return new Viewport(zoom, offset.plus(by));
  }
}
