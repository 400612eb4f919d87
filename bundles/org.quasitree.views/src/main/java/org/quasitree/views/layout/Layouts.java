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
  /** The shape of a usual window, which a layout is brought nearer to. */
  static final double ASPECT_RATIO = 1.5;

  /** A drawing that can be shown this large is left running rightwards, as people read. */
  private static final double LARGE_ENOUGH = 0.9;

  private static final double WORTH_TURNING = 1.1;

  private static final double MOST_EXTRA_ROOM = 48;

  private final Graph graph;
  private final Map<Direction, Layout> made = new EnumMap<>(Direction.class);

  public Layouts(Graph graph) {
    this.graph = graph;
  }

  public Graph graph() {
    return graph;
  }

  public Layout running(Direction direction) {
    return made.computeIfAbsent(direction, this::layOut);
  }

  /** A long, thin layout is made again with more room across it, which costs no zoom. */
  private Layout layOut(Direction direction) {
    Layout layout = ElkLayout.of(graph, direction, 0);
    double shape = layout.bounds().width() / layout.bounds().height() / ASPECT_RATIO;
    double spare = direction == Direction.RIGHT ? 50 * (shape - 1) : 100 * (1 / shape - 1);
    if (spare > 10 && graph.isSmall()) {
      layout = ElkLayout.of(graph, direction, Math.min(MOST_EXTRA_ROOM, spare));
    }
    return Tethers.shortened(Stretch.applied(layout));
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
