package org.quasitree.views.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Spot;

/**
 * Finds each caption a place on its arc that covers no node, arrowhead or other caption, and as few
 * other arcs as it can. A caption with no such place is left to the arc's tooltip.
 */
final class CaptionPlacer {
  private static final int PLACES = 17;
  private static final double CROSSING_COST = 1.5;
  private static final double FAINT_CROSSING_COST = 0.25;
  private static final double BESIDE_COST = 2.5;

  private final List<Box> taken;
  private final List<Route> routes;
  private final List<ArcLook> looks;

  CaptionPlacer(List<Box> obstacles, List<Route> routes, List<ArcLook> looks) {
    taken = new ArrayList<>(obstacles);
    this.routes = routes;
    this.looks = looks;
  }

  Optional<Box> place(int edge, double width, double height) {
    Route route = routes.get(edge);
    boolean faint = looks.get(edge).rank() == ArcLook.Rank.BACKGROUND;
    // The caption of a faint arc is not worth hiding any other line for.
    double least = faint ? 1 : Double.POSITIVE_INFINITY;
    Optional<Box> best = Optional.empty();
    double usable = route.length() - ArcShapes.headRoom(looks.get(edge));
    for (int i = 0; i < PLACES; i++) {
      double offCentre = (i + 1) / 2 * (i % 2 == 0 ? 1.0 : -1.0) / (PLACES + 1);
      double at = usable * (0.5 + offCentre);
      Spot normal = route.at(at + 2).minus(route.at(at - 2)).unit().normal();
      double reach = (Math.abs(normal.x()) * width + Math.abs(normal.y()) * height) / 2 + 3;
      for (int side : new int[] {0, -1, 1}) {
        double cost = Math.abs(offCentre) + Math.abs(side) * BESIDE_COST;
        Box box = Box.around(route.at(at).plus(normal.times(side * reach)), width, height);
        if (cost < least && isFree(box)) {
          cost += crossings(edge, box, faint);
          if (cost < least) {
            least = cost;
            best = Optional.of(box);
          }
        }
      }
    }
    best.ifPresent(taken::add);
    return best;
  }

  private boolean isFree(Box box) {
    Box room = box.grown(1);
    for (Box other : taken) {
      if (room.overlaps(other)) {
        return false;
      }
    }
    return true;
  }

  private double crossings(int edge, Box box, boolean allCount) {
    double cost = 0;
    for (int other = 0; other < routes.size(); other++) {
      if (other != edge && routes.get(other).touches(box)) {
        boolean faint = looks.get(other).rank() == ArcLook.Rank.BACKGROUND;
        cost += faint && !allCount ? FAINT_CROSSING_COST : CROSSING_COST;
      }
    }
    return cost;
  }
}
