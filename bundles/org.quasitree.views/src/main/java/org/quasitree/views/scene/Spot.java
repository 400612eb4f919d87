package org.quasitree.views.scene;

/** A point or a vector in a drawing; y grows downwards. */
public record Spot(double x, double y) {
  public Spot plus(Spot other) {
    return new Spot(x + other.x, y + other.y);
  }

  public Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  public Spot times(double factor) {
    return new Spot(x * factor, y * factor);
  }

  public double length() {
    return Math.sqrt(x * x + y * y);
  }

  /** This direction at length 1; rightwards if there is none. */
  public Spot unit() {
    double length = length();
    return length == 0 ? new Spot(1, 0) : times(1 / length);
  }

  /** This vector turned by a right angle. */
  public Spot normal() {
    return new Spot(-y, x);
  }

  public Spot towards(Spot other, double share) {
    return plus(other.minus(this).times(share));
  }
}
