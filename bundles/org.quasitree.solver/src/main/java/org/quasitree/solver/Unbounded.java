package org.quasitree.solver;

import org.quasitree.model.Network;

/**
 * The objective can improve without end. The proof is a feasible flow and a ray: rates at which the
 * flows can change for ever, breaking no limit and improving the objective.
 */
public final class Unbounded extends Solution {
  private final double[] flows;
  private final double[] rates;

  Unbounded(Network network, Statistics statistics, double[] flows, double[] rates) {
    super(network, statistics);
    this.flows = flows;
    this.rates = rates;
  }

  /** Returns an arc's flow in the feasible point from which the ray starts. */
  public double flow(int arc) {
    return flows[arc];
  }

  /** Returns an arc's rate along the ray; most are 0. */
  public double rate(int arc) {
    return rates[arc];
  }
}
