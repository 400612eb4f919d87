package org.quasitree.solver.simplex;

/** Finds the cycles of a basis from its predecessors alone, and lists parents before children. */
public final class TopDown {
  private static final byte CLIMBING = 1;
  private static final byte LISTED = 2;

  private final Basis basis;
  private final byte[] mark;
  private final int[] order;
  private int count;

  private TopDown(Basis basis) {
    this.basis = basis;
    mark = new byte[basis.root + 1];
    order = new int[basis.root];
    mark[basis.root] = LISTED;
  }

  /**
   * Sets {@link Basis#onCycle} and returns the nodes, each after its predecessor. A cycle's nodes
   * come together; the first is the exception, and its predecessor is the last of them.
   */
  public static int[] order(Basis basis) {
    TopDown walk = new TopDown(basis);
    for (int node = 0; node < basis.root; node++) {
      if (walk.mark[node] == 0) {
        walk.listPathFrom(node);
      }
    }
    return walk.order;
  }

  /** Returns minus each node's depth, by which a {@link ColumnPath} finds where two paths meet. */
  public static int[] ranks(Basis basis) {
    int[] rank = new int[basis.root + 1];
    for (int node : order(basis)) {
      rank[node] = basis.onCycle[node] ? 0 : rank[basis.predecessor[node]] - 1;
    }
    return rank;
  }

  private void listPathFrom(int start) {
    int first = count;
    int node = start;
    while (mark[node] == 0) {
      mark[node] = CLIMBING;
      basis.onCycle[node] = false;
      order[count++] = node;
      node = basis.predecessor[node];
    }
    if (mark[node] == CLIMBING) {
      basis.markCycle(node, true);
    }
    for (int i = first, j = count - 1; i <= j; i++, j--) {
      int lower = order[i];
      order[i] = order[j];
      order[j] = lower;
      mark[order[i]] = LISTED;
      mark[lower] = LISTED;
    }
  }
}
