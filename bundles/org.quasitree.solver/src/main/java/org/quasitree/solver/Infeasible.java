package org.quasitree.solver;

import org.quasitree.model.Network;

/**
 * No flows meet every limit. The proof is a weight for each node: the greatest weighted sum of
 * balances that the arcs' bounds allow is below the least that the nodes' ranges require.
 */
public final class Infeasible extends Solution {
  private final double[] weights;

  Infeasible(Network network, Statistics statistics, double[] weights) {
    super(network, statistics);
    this.weights = weights;
  }

  /** Returns a node's weight in the proof; most are 0. */
  public double weight(int node) {
    return weights[node];
  }
}
