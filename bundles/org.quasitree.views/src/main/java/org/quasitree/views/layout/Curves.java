package org.quasitree.views.layout;

import java.util.ArrayList;
import java.util.List;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Spot;

/** Smooth routes through corner points. */
final class Curves {
  private static final int STEPS = 24;

  /** A curve ends in a straight piece this long, so that an arrowhead sits square on its node. */
  private static final double STRAIGHT = 20;

  private Curves() {}

  /** Joins points by S-curves that leave and arrive in one direction. */
  static Route flowing(List<Spot> corners, Direction direction) {
    List<Spot> points = new ArrayList<>();
    points.add(corners.get(0));
    for (int i = 1; i < corners.size(); i++) {
      Spot from = corners.get(i - 1);
      Spot corner = corners.get(i);
      double run = direction.along(corner.minus(from));
      if (Math.abs(direction.across().along(corner.minus(from))) > 0.01) {
        double straight = i == corners.size() - 1 ? Math.min(STRAIGHT, Math.abs(run) / 3) : 0;
        Spot to = corner.minus(direction.step(Math.copySign(straight, run)));
        Spot pull = direction.step(0.45 * direction.along(to.minus(from)));
        addBezier(points, from, from.plus(pull), to.minus(pull), to);
      }
      points.add(corner);
    }
    return new Route(points);
  }

  /** Rounds every corner of a line as far as the middles of its sides. */
  static Route rounded(List<Spot> corners) {
    List<Spot> points = new ArrayList<>();
    points.add(corners.get(0));
    for (int i = 1; i < corners.size() - 1; i++) {
      Spot corner = corners.get(i);
      Spot from = corner.towards(corners.get(i - 1), 0.5);
      Spot to = corner.towards(corners.get(i + 1), 0.5);
      points.add(from);
      addBezier(points, from, from.towards(corner, 0.6), to.towards(corner, 0.6), to);
    }
    points.add(corners.get(corners.size() - 1));
    return new Route(points);
  }

  private static void addBezier(List<Spot> points, Spot a, Spot b, Spot c, Spot d) {
    for (int step = 1; step <= STEPS; step++) {
      double t = (double) step / STEPS;
      Spot middle = b.towards(c, t);
      points.add(a.towards(b, t).towards(middle, t).towards(middle.towards(c.towards(d, t), t), t));
    }
  }
}
