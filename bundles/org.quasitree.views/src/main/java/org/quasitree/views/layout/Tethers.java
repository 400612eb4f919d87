package org.quasitree.views.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Route;
import org.quasitree.views.scene.Spot;

/**
 * Pulls anchored vertices in to their anchors. To ELK they are nodes like any other, which it may
 * put at the far side of a layer.
 */
final class Tethers {
  private static final double[] SIDEWAYS = {0, -16, 16, -32, 32, -52, 52};

  private final Layout layout;
  private final List<Box> boxes;
  private final List<Route> routes;

  private Tethers(Layout layout) {
    this.layout = layout;
    boxes = new ArrayList<>(layout.boxes());
    routes = new ArrayList<>(layout.routes());
  }

  static Layout shortened(Layout layout) {
    Tethers tethers = new Tethers(layout);
    IntStream.range(0, layout.routes().size()).forEach(tethers::shorten);
    return new Layout(layout.graph(), layout.direction(), tethers.boxes, tethers.routes);
  }

  private void shorten(int e) {
    Graph.Edge edge = layout.graph().edges().get(e);
    if (!layout.graph().isTether(edge)) {
      return;
    }
    Direction direction = layout.direction();
    boolean outwards = layout.graph().vertices().get(edge.from()).anchor() == edge.from();
    int loose = outwards ? edge.to() : edge.from();
    Route route = routes.get(e);
    Spot port = outwards ? route.start() : route.end();
    double way = Math.signum(direction.along(boxes.get(loose).centre().minus(port)));
    double reach =
        direction == Direction.RIGHT ? Math.min(76, layout.graph().labelWidth() + 26) : 44;
    for (double sideways : SIDEWAYS) {
      Spot end = port.plus(direction.step(way * reach)).plus(direction.across().step(sideways));
      double size = boxes.get(loose).width();
      Box box = Box.around(end.plus(direction.step(way * size / 2)), size, size);
      Route shorter = Curves.flowing(outwards ? List.of(port, end) : List.of(end, port), direction);
      if (shorter.length() < 0.8 * route.length() && isFree(box, loose, shorter, e)) {
        boxes.set(loose, box);
        routes.set(e, shorter);
        return;
      }
    }
  }

  /** Whether a new place covers nothing, and the way to it crosses no other edge. */
  private boolean isFree(Box box, int vertex, Route route, int edge) {
    Box room = box.grown(4);
    if (IntStream.range(0, boxes.size())
        .anyMatch(v -> v != vertex && boxes.get(v).overlaps(room))) {
      return false;
    }
    List<Box> way =
        IntStream.range(1, (int) route.length() / 4)
            .mapToObj(i -> Box.around(route.at(4 * i), 5, 5))
            .toList();
    return IntStream.range(0, routes.size())
        .filter(other -> other != edge)
        .mapToObj(routes::get)
        .noneMatch(other -> other.touches(room) || way.stream().anyMatch(other::touches));
  }
}
