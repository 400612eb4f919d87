package org.quasitree.solver.simplex;

import java.util.Arrays;

/**
 * Currin's thread successor array: one word a node, naming the next in pre-order. Each quasi-tree
 * is a ring. A pivot cuts a tree out of its ring, threads it again from its new top, and splices it
 * in after its new predecessor.
 */
public final class ThreadArray implements Traversal {
  private static final int UNTHREADED = -1;

  private final Basis basis;
  private final int[] rank;
  private final int[] thread;

  /** The last node of the tree that was walked. */
  private int last;

  /**
   * Makes the array for a basis.
   *
   * @param rank minus each node's depth below its cycle or the root, kept by the caller
   */
  public ThreadArray(Basis basis, int[] rank) {
    this.basis = basis;
    this.rank = rank;
    thread = new int[basis.root];
  }

  /** A node put straight after its parent keeps a thread in pre-order. */
  @Override
  public void reset(int[] order) {
    Arrays.fill(thread, UNTHREADED);
    for (int node : order) {
      int above = basis.predecessor[node];
      if (above == basis.root || thread[above] == UNTHREADED) {
        thread[node] = node;
      } else {
        thread[node] = thread[above];
        thread[above] = node;
      }
    }
  }

  @Override
  public void detach(int node) {
    if (basis.onCycle[node] || basis.predecessor[node] == basis.root) {
      return;
    }
    int before = basis.predecessor[node];
    while (thread[before] != node) {
      before = thread[before];
    }
    int end = node;
    while (rank[thread[end]] < rank[node]) {
      end = thread[end];
    }
    thread[before] = thread[end];
    thread[end] = node;
  }

  @Override
  public int walk(int top, int[] nodes) {
    int count = 0;
    for (int node = top; thread[node] != UNTHREADED; count++) {
      nodes[count] = node;
      node = thread[node];
      thread[nodes[count]] = UNTHREADED;
    }
    thread[top] = top;
    for (int i = 1; i < count; i++) {
      if (thread[nodes[i]] == UNTHREADED) {
        threadPathFrom(nodes[i]);
      }
    }
    for (int i = 1; i < count; i++) {
      nodes[i] = thread[nodes[i - 1]];
    }
    last = nodes[count - 1];
    return count;
  }

  /** Threads the path from a node up to its first threaded ancestor, just after that ancestor. */
  private void threadPathFrom(int bottom) {
    int node = bottom;
    int above = basis.predecessor[node];
    while (thread[above] == UNTHREADED) {
      thread[above] = node;
      node = above;
      above = basis.predecessor[node];
    }
    thread[bottom] = thread[above];
    thread[above] = node;
  }

  @Override
  public void attach(int top) {
    int above = basis.predecessor[top];
    if (above != basis.root && !basis.onCycle[top]) {
      thread[last] = thread[above];
      thread[above] = top;
    }
  }

  /** Returns a copy of the array. */
  public int[] successors() {
    return thread.clone();
  }
}
