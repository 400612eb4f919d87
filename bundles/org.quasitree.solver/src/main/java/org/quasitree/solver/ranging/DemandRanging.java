package org.quasitree.solver.ranging;

import org.quasitree.model.Network;

/**
 * The range of each fixed node's demand. What a node can be sent is what its own basic column has
 * room for and its predecessor can be sent, so one pass from the cycles outwards finds them all.
 */
public final class DemandRanging {
  private final FinalBasis basis;

  /** The extra deliveries at each node that keep every basic column within its bounds. */
  private final Intervals deliveries;

  public DemandRanging(FinalBasis basis) {
    this.basis = basis;
    deliveries = new Intervals(basis.network.nodeCount());
  }

  /** Returns each node's range, which is NaN unless the node is fixed. */
  public Intervals ranges() {
    Network network = basis.network;
    boolean[] done = new boolean[network.nodeCount()];
    int[] cycle = new int[network.nodeCount()];
    for (int start = 0; start < done.length; start++) {
      int length = 0;
      for (int node = start; basis.depth[node] == 0 && !done[node]; ) {
        done[node] = true;
        cycle[length++] = node;
        node = basis.predecessor[node];
      }
      if (length > 0) {
        rangeCycle(cycle, length);
      }
    }
    for (int k = basis.treeNodes - 1; k >= 0; k--) {
      int node = basis.leavesFirst[k];
      requireRoom(deliveries, node, 1, node);
      deliveries.requireWithin(node, basis.factor[node], deliveries, basis.predecessor[node]);
    }
    for (int node = 0; node < done.length; node++) {
      deliveries.shift(
          node, network.low(node) == network.high(node) ? network.low(node) : Double.NaN);
    }
    return deliveries;
  }

  /**
   * A delivery at the i-th node of a cycle passes the columns from i to the last, and then those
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
    double toFirst = 1;
    for (int i = length - 1; i >= 0; i--) {
      int node = cycle[i];
      requireRoom(onward, i, 1, node);
      onward.requireWithin(i, basis.factor[node], onward, i + 1);
      toFirst *= basis.factor[node];
      deliveries.requireWithin(node, basis.echo[node], onward, i);
      deliveries.requireWithin(node, basis.echo[node] * toFirst, before, i);
    }
  }

  /** Keeps the values t for which a node's basic column has room to deliver factor·t there. */
  private void requireRoom(Intervals intervals, int index, double factor, int node) {
    int j = basis.column[node];
    double rise = factor * basis.rate[node];
    intervals.requireAtMost(index, rise, Math.max(0, basis.upper(j) - basis.value(j)));
    intervals.requireAtMost(index, -rise, Math.max(0, basis.value(j) - basis.lower(j)));
  }
}
