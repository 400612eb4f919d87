package org.quasitree.solver.simplex;

import java.util.Arrays;

/**
 * Currin's double-linked tree: a list of each node's neighbours in the basis, walked with a stack.
 * It ignores the direction of the predecessors, so a pivot removes two entries and adds two,
 * however long the path that it reverses.
 */
public final class LinkedTree implements Traversal {
  private static final int NONE = -1;

  private final Basis basis;
  private final int[] first;

  // A column's two entries are e and e ^ 1.
  private final int[] neighbour;
  private final int[] next;
  private final int[] previous;

  /** The first unused pair of entries; the others follow through {@code next}. */
  private int unused;

  public LinkedTree(Basis basis) {
    this.basis = basis;
    first = new int[basis.root];
    neighbour = new int[2 * basis.root];
    next = new int[2 * basis.root];
    previous = new int[2 * basis.root];
  }

  @Override
  public void reset(int[] order) {
    Arrays.fill(first, NONE);
    unused = 0;
    for (int entry = 0; entry < next.length; entry += 2) {
      next[entry] = entry + 2;
    }
    for (int node = 0; node < basis.root; node++) {
      attach(node);
    }
  }

  @Override
  public void detach(int node) {
    int above = basis.predecessor[node];
    if (above == basis.root) {
      return;
    }
    int entry = first[node];
    while (neighbour[entry] != above) {
      entry = next[entry];
    }
    remove(node, entry);
    remove(above, entry ^ 1);
    next[entry & ~1] = unused;
    unused = entry & ~1;
  }

  /** The stack grows down from the far end of {@code nodes}, and never meets the list. */
  @Override
  public int walk(int top, int[] nodes) {
    int[] predecessor = basis.predecessor;
    int count = 0;
    int stack = nodes.length;
    int node = top;
    int above = NONE;
    while (true) {
      nodes[count++] = node;
      for (int entry = first[node]; entry != NONE; entry = next[entry]) {
        int other = neighbour[entry];
        nodes[stack - 1] = other;
        stack -= other != above ? 1 : 0;
      }
      if (stack == nodes.length) {
        return count;
      }
      node = nodes[stack++];
      above = predecessor[node];
    }
  }

  @Override
  public void attach(int top) {
    int above = basis.predecessor[top];
    if (above != basis.root) {
      int entry = unused;
      unused = next[entry];
      insert(top, entry, above);
      insert(above, entry + 1, top);
    }
  }

  /** Returns a node's neighbours. */
  public int[] neighbours(int node) {
    int count = 0;
    for (int entry = first[node]; entry != NONE; entry = next[entry]) {
      count++;
    }
    int[] list = new int[count];
    for (int entry = first[node]; entry != NONE; entry = next[entry]) {
      list[--count] = neighbour[entry];
    }
    return list;
  }

  private void insert(int node, int entry, int other) {
    neighbour[entry] = other;
    next[entry] = first[node];
    previous[entry] = NONE;
    if (first[node] != NONE) {
      previous[first[node]] = entry;
    }
    first[node] = entry;
  }

  private void remove(int node, int entry) {
    if (previous[entry] == NONE) {
      first[node] = next[entry];
    } else {
      next[previous[entry]] = next[entry];
    }
    if (next[entry] != NONE) {
      previous[next[entry]] = previous[entry];
    }
  }
}
