package org.quasitree.views.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A line through two or more points. A curve is a route of many short steps. */
public final class Route {
  private final List<Spot> points;
  private final double[] distances;
  private final Box bounds;

  public Route(List<Spot> points) {
    this.points = List.copyOf(points);
    distances = new double[points.size()];
    Box box = Box.around(points.get(0), 0, 0);
    for (int i = 1; i < distances.length; i++) {
      distances[i] = distances[i - 1] + points.get(i).minus(points.get(i - 1)).length();
      box = box.union(Box.around(points.get(i), 0, 0));
    }
    bounds = box;
  }

  public static Route of(Spot... points) {
    return new Route(List.of(points));
  }

  public List<Spot> points() {
    return points;
  }

  public Box bounds() {
    return bounds;
  }

  public double length() {
    return distances[distances.length - 1];
  }

  public Spot start() {
    return points.get(0);
  }

  public Spot end() {
    return points.get(points.size() - 1);
  }

  /** The point at a distance from the start, kept within the route. */
  public Spot at(double distance) {
    if (distance <= 0) {
      return start();
    }
    if (distance >= length()) {
      return end();
    }
    int found = Arrays.binarySearch(distances, distance);
    if (found >= 0) {
      return points.get(found);
    }
    int next = -found - 1;
    double share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
    return points.get(next - 1).towards(points.get(next), share);
  }

  /** The route as far as a distance from its start. */
  public Route upTo(double distance) {
    List<Spot> kept = new ArrayList<>();
    kept.add(start());
    for (int i = 1; i < distances.length && distances[i] < distance; i++) {
      kept.add(points.get(i));
    }
    kept.add(at(distance));
    return new Route(kept);
  }

  public Route shifted(Spot by) {
    return new Route(points.stream().map(point -> point.plus(by)).toList());
  }

  public double distanceTo(Spot spot) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < distances.length; i++) {
      Spot step = points.get(i).minus(points.get(i - 1));
      Spot offset = spot.minus(points.get(i - 1));
      double square = step.x() * step.x() + step.y() * step.y();
      double share = square == 0 ? 0 : (offset.x() * step.x() + offset.y() * step.y()) / square;
      least = Math.min(least, offset.minus(step.times(Math.max(0, Math.min(1, share)))).length());
    }
    return least;
  }

  /** Whether some step of the route comes into a box, judged by the step's own bounds. */
  public boolean touches(Box box) {
    if (!bounds.overlaps(box)) {
      return false;
    }
    for (int i = 1; i < distances.length; i++) {
      Spot a = points.get(i - 1);
      Spot b = points.get(i);
      if (Math.max(a.x(), b.x()) > box.x()
          && Math.min(a.x(), b.x()) < box.right()
          && Math.max(a.y(), b.y()) > box.y()
          && Math.min(a.y(), b.y()) < box.bottom()) {
        return true;
      }
    }
    return false;
  }
}
