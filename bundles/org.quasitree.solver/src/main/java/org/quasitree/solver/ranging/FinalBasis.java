package org.quasitree.solver.ranging;

import org.quasitree.model.Network;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.simplex.State;

/**
 * The quasi-trees of an optimal solution, in the model's own numbers and units. Column {@code arcs
 * + v} is the slack of node v: it takes the node's balance away.
 *
 * <p>To deliver r more at node v, its basic column rises by r·rate[v], and then r·factor[v] must be
 * delivered at its predecessor. A column with one entry is a cycle by itself, with a factor of 0.
 */
public final class FinalBasis {
  static final int NONE = Network.OUTSIDE;

  final Optimal solution;
  final Network network;
  final byte[] state;
  final int[] column;
  final int[] predecessor;
  final double[] rate;
  final double[] factor;

  /** The number of steps from each node to its cycle. */
  final int[] depth;

  /** On a cycle, 1 / (1 − the product of its factors): how much a delivery grows going round. */
  final double[] echo;

  /** The nodes that are on no cycle, each before its predecessor. */
  final int[] leavesFirst;

  int treeNodes;

  public FinalBasis(Optimal solution, byte[] state) {
    this.solution = solution;
    this.state = state;
    network = solution.network();
    int nodes = network.nodeCount();
    column = new int[nodes];
    predecessor = new int[nodes];
    rate = new double[nodes];
    factor = new double[nodes];
    depth = new int[nodes];
    echo = new double[nodes];
    leavesFirst = new int[nodes];

    // Until a node has its own column, column[] holds the exclusive or of the basic columns that
    // meet it, which is the column itself once only one is left.
    int[] degree = new int[nodes];
    for (int j = 0; j < state.length; j++) {
      if (state[j] == State.BASIC) {
        int first = first(j);
        for (int node : new int[] {first, second(j) == NONE ? first : second(j)}) {
          degree[node]++;
          column[node] ^= j;
        }
      }
    }
    peelTrees(degree);
    for (int j = 0; j < state.length; j++) {
      if (state[j] == State.BASIC && degree[first(j)] > 0) {
        if (second(j) == NONE || degree[second(j)] > 0) {
          closeCycle(first(j), j, degree);
        }
      }
    }
    for (int k = treeNodes - 1; k >= 0; k--) {
      depth[leavesFirst[k]] = depth[predecessor[leavesFirst[k]]] + 1;
    }
  }

  private void peelTrees(int[] degree) {
    for (int start = 0; start < degree.length; start++) {
      for (int node = start; degree[node] == 1; node = predecessor[node]) {
        link(node, column[node]);
        leavesFirst[treeNodes++] = node;
        degree[node] = 0;
        degree[predecessor[node]]--;
        column[predecessor[node]] ^= column[node];
      }
    }
  }

  private void closeCycle(int start, int firstColumn, int[] degree) {
    double product = 1;
    int j = firstColumn;
    int node = start;
    do {
      link(node, j);
      degree[node] = 0;
      product *= factor[node];
      node = predecessor[node];
      j ^= column[node];
    } while (node != start);
    do {
      echo[node] = 1 / (1 - product);
      node = predecessor[node];
    } while (node != start);
  }

  private void link(int node, int j) {
    int other = first(j) == node ? second(j) : first(j);
    column[node] = j;
    rate[node] = 1 / entry(j, node);
    predecessor[node] = other == NONE ? node : other;
    factor[node] = other == NONE ? 0 : -entry(j, other) / entry(j, node);
  }

  /** Returns a node at which a column has an entry, or NONE. */
  int first(int j) {
    if (j >= network.arcCount()) {
      return j - network.arcCount();
    }
    return hasEntry(j, network.tail(j))
        ? network.tail(j)
        : hasEntry(j, network.head(j)) ? network.head(j) : NONE;
  }

  /** Returns the other node at which a column has an entry, or NONE. */
  int second(int j) {
    boolean two =
        j < network.arcCount()
            && network.tail(j) != network.head(j)
            && hasEntry(j, network.tail(j))
            && hasEntry(j, network.head(j));
    return two ? network.head(j) : NONE;
  }

  /** Returns what one unit of a column delivers at a node. */
  double entry(int j, int node) {
    if (j >= network.arcCount()) {
      return -1;
    }
    return (network.head(j) == node ? network.gain(j) : 0)
        - (network.tail(j) == node ? network.draw(j) : 0);
  }

  double value(int j) {
    return j < network.arcCount() ? solution.flow(j) : solution.balance(j - network.arcCount());
  }

  double lower(int j) {
    return j < network.arcCount() ? network.min(j) : network.low(j - network.arcCount());
  }

  double upper(int j) {
    return j < network.arcCount() ? network.max(j) : network.high(j - network.arcCount());
  }

  double reducedCost(int j) {
    return j < network.arcCount()
        ? solution.reducedCost(j)
        : solution.price(j - network.arcCount());
  }

  private boolean hasEntry(int arc, int node) {
    return node != Network.OUTSIDE && entry(arc, node) != 0;
  }
}
