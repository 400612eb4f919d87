package org.quasitree.views.layout;

import org.quasitree.views.scene.Spot;

/** The way that flow runs across a drawing. */
public enum Direction {
  RIGHT(new Spot(1, 0)),
  DOWN(new Spot(0, 1));

  private final Spot axis;

  Direction(Spot axis) {
    this.axis = axis;
  }

  /** A vector's extent in this direction. */
  double along(Spot vector) {
    return vector.x() * axis.x() + vector.y() * axis.y();
  }

  Spot step(double length) {
    return axis.times(length);
  }

  Direction across() {
    return this == RIGHT ? DOWN : RIGHT;
  }
}
