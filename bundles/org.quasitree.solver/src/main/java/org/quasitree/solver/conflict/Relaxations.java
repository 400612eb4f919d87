package org.quasitree.solver.conflict;

import java.util.Arrays;
import java.util.Optional;
import org.quasitree.model.Network;
import org.quasitree.model.NetworkBuilder;
import org.quasitree.solver.Monitor;

/** Copies of a network without its costs, to ask the solver what can be met. */
final class Relaxations {
  private static final int POLL_MASK = (1 << 14) - 1;

  private Relaxations() {}

  /**
   * Starts a network of the given nodes, in that order, and the arcs that meet them, with every
   * limit eased by one amount. All other nodes count as outside. Gives nothing if cancelled.
   */
  static Optional<NetworkBuilder> around(
      Network network, int[] nodes, double ease, Monitor monitor) {
    NetworkBuilder builder = new NetworkBuilder();
    int[] number = new int[network.nodeCount()];
    Arrays.fill(number, Network.OUTSIDE);
    for (int node : nodes) {
      if (isCancelled(builder.nodeCount(), monitor)) {
        return Optional.empty();
      }
      number[node] = builder.node(network.nodeName(node));
      builder.range(number[node], network.low(node) - ease, network.high(node) + ease);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (isCancelled(arc, monitor)) {
        return Optional.empty();
      }
      int tail = network.tail(arc) == Network.OUTSIDE ? Network.OUTSIDE : number[network.tail(arc)];
      int head = network.head(arc) == Network.OUTSIDE ? Network.OUTSIDE : number[network.head(arc)];
      if (tail != Network.OUTSIDE || head != Network.OUTSIDE) {
        builder
            .arc(tail, head)
            .gain(network.gain(arc))
            .draw(network.draw(arc))
            .min(network.min(arc) - ease)
            .max(network.max(arc) + ease)
            .add();
      }
    }
    return Optional.of(builder);
  }

  /** Asks the monitor at every so many turns of a loop. */
  static boolean isCancelled(int turn, Monitor monitor) {
    return (turn & POLL_MASK) == 0 && monitor.isCancelled();
  }

  /** Returns a monitor that shows the solver's progress as one activity. */
  static Monitor reporting(String activity, Monitor monitor) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return monitor.isCancelled();
      }

      @Override
      public void progress(String detail, long pivots) {
        monitor.progress(activity, pivots);
      }
    };
  }
}
