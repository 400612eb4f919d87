package org.quasitree.views.layout;

import java.util.EnumMap;
import java.util.Map;
import org.quasitree.views.scene.Box;
import org.quasitree.views.scene.Viewport;

/**
 * The layouts of one graph, each direction worked out when it is first needed. Not for the UI
 * thread.
 */
public final class Layouts {
  /** A drawing that can be shown this large is left running rightwards, as people read. */
  private static final double LARGE_ENOUGH = 0.9;

  private static final double WORTH_TURNING = 1.1;

  private final Graph graph;
  private final Map<Direction, Layout> made = new EnumMap<>(Direction.class);

  public Layouts(Graph graph) {
    this.graph = graph;
  }

  public Graph graph() {
    return graph;
  }

  public Layout running(Direction direction) {
    return made.computeIfAbsent(
        direction, absent -> Tethers.shortened(ElkLayout.of(graph, direction)));
  }

  /** The direction in which the graph can be shown larger in a window. */
  public Direction bestFor(Box window) {
    double right = zoom(Direction.RIGHT, window);
    return right < LARGE_ENOUGH && zoom(Direction.DOWN, window) > WORTH_TURNING * right
        ? Direction.DOWN
        : Direction.RIGHT;
  }

  private double zoom(Direction direction, Box window) {
    return Viewport.fitting(running(direction).bounds(), window).zoom();
  }
}
