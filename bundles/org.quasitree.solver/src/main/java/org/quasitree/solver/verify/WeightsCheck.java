package org.quasitree.solver.verify;

import org.quasitree.model.Network;

/**
 * Proves a network infeasible: the greatest weighted sum of balances that the arcs' bounds allow is
 * below the least that the nodes' ranges require.
 */
final class WeightsCheck {
  /** A sum below this share of its largest term counts as zero. */
  private static final double ZERO = 1e-9;

  private double shortfall;
  private double largest;

  private WeightsCheck() {}

  static Answer verify(Network network, double[] given) {
    double scale = 0;
    for (double weight : given) {
      scale = Math.max(scale, Math.abs(weight));
    }
    double[] weights = new double[given.length];
    WeightsCheck check = new WeightsCheck();
    for (int node = 0; node < weights.length; node++) {
      weights[node] = given[node] / scale + 0.0;
      check.addLeast(weights[node], network.low(node), network.high(node));
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double taken = network.draw(arc) * weight(weights, network.tail(arc));
      double brought = network.gain(arc) * weight(weights, network.head(arc));
      if (Math.abs(taken - brought) >= ZERO * Math.max(Math.abs(taken), Math.abs(brought))) {
        check.addLeast(taken - brought, network.min(arc), network.max(arc));
      }
    }
    return check.shortfall > ZERO * check.largest
        ? new Answer.NoFlow(weights)
        : new Answer.Refuted("the weights do not prove the model infeasible");
  }

  private void addLeast(double weight, double low, double high) {
    if (weight != 0) {
      double term = weight * (weight > 0 ? low : high);
      shortfall += term;
      largest = Math.max(largest, Math.abs(term));
    }
  }

  private static double weight(double[] weights, int node) {
    return node == Network.OUTSIDE ? 0 : weights[node];
  }
}
