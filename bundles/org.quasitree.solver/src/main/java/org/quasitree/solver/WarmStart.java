package org.quasitree.solver;

import java.util.Arrays;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.State;

/**
 * The final basis of one solve, as a start for another. Nodes and arcs are matched by name, so it
 * still helps after some have been added or removed. Any start leads to a right answer.
 *
 * @see Optimal#warmStart
 * @see Solver#withStart
 */
public final class WarmStart {
  private final Network network;
  private final byte[] states;

  WarmStart(Network network, byte[] states) {
    this.network = network;
    this.states = states;
  }

  /** Returns a state for each arc of the target, and then for each node's slack. */
  byte[] statesFor(Network target, Runnable poll) {
    if (target.hasSameShape(network)) {
      return states.clone();
    }
    int arcs = target.arcCount();
    byte[] matched = new byte[arcs + target.nodeCount()];
    Arrays.fill(matched, State.LOWER);
    for (int arc = 0; arc < arcs; arc++) {
      int old = network.findArc(target.arcName(arc));
      if (old >= 0) {
        matched[arc] = states[old];
      }
      poll.run();
    }
    for (int node = 0; node < target.nodeCount(); node++) {
      int old = network.findNode(target.nodeName(node));
      if (old >= 0) {
        matched[arcs + node] = states[network.arcCount() + old];
      }
    }
    return matched;
  }
}
