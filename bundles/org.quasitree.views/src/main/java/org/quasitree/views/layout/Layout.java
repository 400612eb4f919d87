package org.quasitree.views.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Spot;

/** A box for each vertex of a graph and a route for each edge. */
public record Layout(Graph graph, Direction direction, List<Box> boxes, List<Route> routes) {
  private static final double CLEARANCE = 8;
  private static final double ROOM_TO_TURN = 24;

  public Box bounds() {
    return Stream.concat(boxes.stream(), routes.stream().map(Route::bounds))
        .reduce(Box::union)
        .orElse(new Box(0, 0, 1, 1));
  }

  /**
   * This layout with some vertices centred on chosen places. What is anchored to them follows,
   * whatever they would cover steps aside, and the edges of all that moved are routed again.
   */
  public Layout pinned(Map<Integer, Spot> places) {
    if (places.isEmpty()) {
      return this;
    }
    List<Box> moved = new ArrayList<>();
    for (int v = 0; v < boxes.size(); v++) {
      int anchor = graph.vertices().get(v).anchor();
      Spot centre = boxes.get(anchor).centre();
      moved.add(boxes.get(v).shifted(places.getOrDefault(anchor, centre).minus(centre)));
    }
    for (int v = 0; v < moved.size(); v++) {
      if (!places.containsKey(v)) {
        stepAside(v, moved);
      }
    }
    List<Route> rerouted = new ArrayList<>();
    for (int e = 0; e < routes.size(); e++) {
      rerouted.add(reroute(graph.edges().get(e), routes.get(e), moved));
    }
    return new Layout(graph, direction, moved, rerouted);
  }

  /**
   * Moves a vertex across the flow, by ever longer steps to either side, to the first free place.
   */
  private void stepAside(int vertex, List<Box> moved) {
    Box start = moved.get(vertex);
    for (int step = 1; isCovered(vertex, moved); step++) {
      moved.set(vertex, start.shifted(direction.across().step(step * (step % 2 == 0 ? -4 : 4))));
    }
  }

  private static boolean isCovered(int vertex, List<Box> moved) {
    Box room = moved.get(vertex).grown(CLEARANCE);
    return IntStream.range(0, moved.size())
        .anyMatch(v -> v != vertex && room.overlaps(moved.get(v)));
  }

  private Route reroute(Graph.Edge edge, Route route, List<Box> moved) {
    Box from = moved.get(edge.from());
    Box to = moved.get(edge.to());
    Spot shift = from.centre().minus(boxes.get(edge.from()).centre());
    if (shift.minus(to.centre().minus(boxes.get(edge.to()).centre())).length() < 0.01) {
      return shift.length() == 0 ? route : route.shifted(shift);
    }
    double gap = gap(from, to, direction);
    boolean sideways = gap(from, to, direction.across()) > (gap > ROOM_TO_TURN ? 3 * gap : gap);
    Direction way = sideways ? direction.across() : direction;
    Spot apart = to.centre().minus(from.centre());
    double side = way.along(apart) < 0 ? -1 : 1;
    double start = share(route.start(), boxes.get(edge.from()));
    double end = share(route.end(), boxes.get(edge.to()));
    if (!sideways && side * way.along(route.end().minus(route.start())) < 0) {
      // The edge has changed sides, where the places of its own ports may be taken.
      double lean = Math.copySign(0.25, way.across().along(apart));
      start = start / 2 + lean;
      end = end / 2 - lean;
    }
    return Curves.flowing(List.of(port(from, way, side, start), port(to, way, -side, end)), way);
  }

  private static double gap(Box a, Box b, Direction way) {
    return Math.abs(way.along(b.centre().minus(a.centre())))
        - (extent(a, way) + extent(b, way)) / 2;
  }

  /**
   * How far from the middle of its side an edge met a box: keeping it keeps parallel edges apart.
   */
  private double share(Spot port, Box box) {
    return direction.across().along(port.minus(box.centre())) / extent(box, direction.across());
  }

  private static Spot port(Box box, Direction way, double side, double share) {
    return box.centre()
        .plus(way.step(side * extent(box, way) / 2))
        .plus(way.across().step(share * extent(box, way.across())));
  }

  private static double extent(Box box, Direction way) {
    return way.along(new Spot(box.width(), box.height()));
  }
}
