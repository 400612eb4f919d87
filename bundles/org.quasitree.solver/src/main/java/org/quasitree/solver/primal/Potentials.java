package org.quasitree.solver.primal;

import org.quasitree.solver.simplex.BasicSolution;
import org.quasitree.solver.simplex.Basis;

/** Keeps every potential current, so that each basic column's reduced cost is 0. */
final class Potentials {
  /** Minus each node's depth below its cycle or the root. */
  final int[] rank;

  private final Basis basis;

  Potentials(Basis basis) {
    this.basis = basis;
    rank = new int[basis.root + 1];
  }

  /** Computes them all, given the nodes with parents first. */
  void computeAll(int[] order) {
    BasicSolution.potentials(basis, order);
    for (int node : order) {
      rank[node] = basis.onCycle[node] ? 0 : rank[basis.predecessor[node]] - 1;
    }
  }

  /**
   * Computes those of the tree that a pivot has moved, which are the only ones to change. If its
   * top is on a new cycle, a first pass round the cycle gives the top's potential; the second is
   * part of the walk in pre-order.
   */
  void update(int[] tree, int size) {
    double[] potential = basis.potential;
    int top = tree[0];
    boolean closed = basis.onCycle[top];
    if (closed) {
      potential[top] = basis.cyclePotential(top);
      rank[top] = 0;
    }
    for (int i = closed ? 1 : 0; i < size; i++) {
      int node = tree[i];
      int above = basis.predecessor[node];
      potential[node] = basis.offset[node] + basis.factor[node] * potential[above];
      rank[node] = closed && basis.onCycle[node] ? 0 : rank[above] - 1;
    }
  }
}
