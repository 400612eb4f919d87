package org.quasitree.solver.dual;

import org.quasitree.solver.simplex.Basis;

/** How much a pivot row would have to read if each node's column left, in nodes and slots. */
final class SubtreeSizes {
  /** The size of the subtree at each node; on a cycle, of the node and what hangs from it. */
  final int[] below;

  /** On a cycle, the size of the whole quasi-tree. */
  private final int[] whole;

  private final Basis basis;

  SubtreeSizes(Basis basis, ResidualArcs arcs, int[] order) {
    this.basis = basis;
    below = new int[basis.root + 1];
    whole = new int[basis.root + 1];
    for (int i = order.length - 1; i >= 0; i--) {
      int node = order[i];
      below[node] += 1 + arcs.degree(node);
      if (!basis.onCycle[node]) {
        below[basis.predecessor[node]] += below[node];
      }
    }
    for (int node : order) {
      if (basis.onCycle[node] && whole[node] == 0) {
        int total = below[node];
        for (int at = basis.predecessor[node]; at != node; at = basis.predecessor[at]) {
          total += below[at];
        }
        setWhole(node, total);
      }
    }
  }

  int of(int node) {
    return basis.onCycle[node] ? whole[node] : below[node];
  }

  /** A node's column is about to leave; its cycle, if any, is still marked. */
  void cut(int node) {
    if (basis.onCycle[node]) {
      for (int at = basis.predecessor[node]; at != node; at = basis.predecessor[at]) {
        below[basis.predecessor[at]] += below[at];
      }
    } else {
      grow(basis.predecessor[node], -below[node]);
    }
  }

  /** The path from {@code top} up to {@code cut} is about to be reversed. */
  void reverse(int top, int cut) {
    int total = below[cut];
    int lower = 0;
    for (int at = top; at != cut; at = basis.predecessor[at]) {
      int own = below[at];
      below[at] = total - lower;
      lower = own;
    }
    below[cut] = total - lower;
  }

  /** A tree has been hung by its top, or closed into a marked cycle through it. */
  void join(int top) {
    int total = below[top];
    if (!basis.onCycle[top]) {
      grow(basis.predecessor[top], total);
      return;
    }
    int lower = 0;
    int at = top;
    do {
      at = basis.predecessor[at];
      int own = below[at];
      below[at] -= lower;
      lower = own;
    } while (at != top);
    setWhole(top, total);
  }

  private void grow(int start, int amount) {
    int at = start;
    for (; !basis.onCycle[at]; at = basis.predecessor[at]) {
      below[at] += amount;
    }
    if (at != basis.root) {
      below[at] += amount;
      setWhole(at, whole[at] + amount);
    }
  }

  private void setWhole(int start, int total) {
    int at = start;
    do {
      whole[at] = total;
      at = basis.predecessor[at];
    } while (at != start);
  }
}
