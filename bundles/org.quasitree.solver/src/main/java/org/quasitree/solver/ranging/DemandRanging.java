package org.quasitree.solver.ranging;

import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.TopDown;

/**
 * The range of each fixed node's demand. What a node can be brought is what its own basic column
 * has room for and its predecessor can be brought, so one pass downwards finds them all.
 */
public final class DemandRanging {
  private final Basis basis;

  /** The further amounts at each node that keep every basic column within its bounds. */
  private final Intervals amounts;

  private DemandRanging(Basis basis) {
    this.basis = basis;
    amounts = new Intervals(basis.root + 1);
  }

  /** Returns each node's range, which is NaN unless the node is fixed. */
  public static Intervals of(Network network, Basis basis) {
    Intervals amounts = new DemandRanging(basis).amounts();
    for (int node = 0; node < basis.root; node++) {
      amounts.shift(node, network.low(node) == network.high(node) ? network.low(node) : Double.NaN);
    }
    return amounts;
  }

  private Intervals amounts() {
    boolean[] done = new boolean[basis.root];
    int[] cycle = new int[basis.root];
    for (int node : TopDown.order(basis)) {
      if (!basis.onCycle[node]) {
        requireRoom(amounts, node, 1, node);
        amounts.requireWithin(node, basis.factor[node], amounts, basis.predecessor[node]);
      } else if (!done[node]) {
        int length = 0;
        for (int next = node; !done[next]; next = basis.predecessor[next]) {
          done[next] = true;
          cycle[length++] = next;
        }
        rangeCycle(cycle, length);
      }
    }
    return amounts;
  }

  /**
   * An amount at the i-th node of a cycle passes the columns from i to the last, and then those
   * from the first to just before i. Each of the two runs is built up in one pass.
   */
  private void rangeCycle(int[] cycle, int length) {
    Intervals before = new Intervals(length);
    double fromFirst = 1;
    for (int i = 1; i < length; i++) {
      before.requireWithin(i, 1, before, i - 1);
      requireRoom(before, i, fromFirst, cycle[i - 1]);
      fromFirst *= basis.factor[cycle[i - 1]];
    }
    Intervals onward = new Intervals(length + 1);
    double echo = 1 / (1 - basis.cycleGain(cycle[0]));
    double toFirst = 1;
    for (int i = length - 1; i >= 0; i--) {
      int node = cycle[i];
      requireRoom(onward, i, 1, node);
      onward.requireWithin(i, basis.factor[node], onward, i + 1);
      toFirst *= basis.factor[node];
      amounts.requireWithin(node, echo, onward, i);
      amounts.requireWithin(node, echo * toFirst, before, i);
    }
  }

  /** Keeps the values t for which a node's basic column has room to bring factor·t there. */
  private void requireRoom(Intervals intervals, int index, double factor, int node) {
    double rise = factor * basis.inverse[node];
    intervals.requireAtMost(index, rise, Math.max(0, basis.high[node] - basis.value[node]));
    intervals.requireAtMost(index, -rise, Math.max(0, basis.value[node] - basis.low[node]));
  }
}
