package org.quasitree.views.scene;

/** An upright rectangle. */
public record Box(double x, double y, double width, double height) {
  public static Box around(Spot centre, double width, double height) {
    return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Spot centre() {
    return new Spot(x + width / 2, y + height / 2);
  }

  public Box grown(double margin) {
    return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Box shifted(Spot by) {
    return new Box(x + by.x(), y + by.y(), width, height);
  }

  public Box union(Box other) {
    double left = Math.min(x, other.x);
    double top = Math.min(y, other.y);
    return new Box(
        left,
        top,
        Math.max(right(), other.right()) - left,
        Math.max(bottom(), other.bottom()) - top);
  }

  public boolean contains(Spot spot) {
    return x <= spot.x() && spot.x() <= right() && y <= spot.y() && spot.y() <= bottom();
  }

  public boolean overlaps(Box other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
}
