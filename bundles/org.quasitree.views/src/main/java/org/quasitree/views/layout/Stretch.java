package org.quasitree.views.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Spot;

/**
 * Widens the gaps between layers, in a layout that is short for its breadth. That costs no zoom,
 * and it opens up the crossings between crowded layers, where the labels must go.
 */
final class Stretch {

  private static final double MOST_EXTRA = 170;
  private static final double LEAST_GAP = 30;

  private final Direction direction;

  /** The start and end of each stretch of the axis that no box reaches into. */
  private final List<double[]> gaps = new ArrayList<>();

  private final double extra;

  private Stretch(Layout layout) {
    direction = layout.direction();
    List<Box> boxes =
        layout.boxes().stream().sorted(Comparator.comparingDouble(this::start)).toList();
    double reached = boxes.isEmpty() ? 0 : start(boxes.get(0));
    for (Box box : boxes) {
      if (start(box) > reached + LEAST_GAP) {
        gaps.add(new double[] {reached, start(box)});
      }
      reached = Math.max(reached, direction.along(new Spot(box.right(), box.bottom())));
    }
    Box all = layout.bounds();
    double lacking =
        direction == Direction.RIGHT
            ? all.height() * Layouts.ASPECT_RATIO - all.width()
            : all.width() / Layouts.ASPECT_RATIO - all.height();
    extra = Math.max(0, Math.min(MOST_EXTRA, lacking / Math.max(1, gaps.size())));
  }

  static Layout applied(Layout layout) {
    Stretch stretch = new Stretch(layout);
    return new Layout(
        layout.graph(),
        layout.direction(),
        layout.boxes().stream().map(box -> box.shifted(stretch.shiftAt(box.centre()))).toList(),
        layout.routes().stream().map(stretch::stretched).toList());
  }

  private double start(Box box) {
    return direction.along(new Spot(box.x(), box.y()));
  }

  private Route stretched(Route route) {
    return new Route(route.points().stream().map(point -> point.plus(shiftAt(point))).toList());
  }

  private Spot shiftAt(Spot point) {
    double passed = 0;
    for (double[] gap : gaps) {
      passed += Math.max(0, Math.min(1, (direction.along(point) - gap[0]) / (gap[1] - gap[0])));
    }
    return direction.step(passed * extra);
  }
}
