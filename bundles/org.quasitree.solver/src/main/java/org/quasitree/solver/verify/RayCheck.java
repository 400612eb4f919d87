package org.quasitree.solver.verify;

import org.quasitree.model.Network;
import org.quasitree.model.Sense;

/** Proves a network unbounded: from feasible flows, a ray meets no limit and improves the cost. */
final class RayCheck {
  /** A sum below this share of its largest term counts as zero. */
  private static final double ZERO = 1e-9;

  private RayCheck() {}

  static Answer verify(Network network, double[] flows, double[] rates) {
    String broken = new Balances(network, flows).brokenLimit();
    if (!broken.isEmpty()) {
      return new Answer.Refuted(broken);
    }
    double slope = 0;
    double largest = 0;
    for (int arc = 0; arc < rates.length; arc++) {
      if (meetsLimit(rates[arc], network.min(arc), network.max(arc))) {
        return new Answer.Refuted("the ray meets a bound of " + network.arcName(arc));
      }
      slope += network.cost(arc) * rates[arc];
      largest = Math.max(largest, Math.abs(network.cost(arc) * rates[arc]));
    }
    Balances change = new Balances(network, rates);
    for (int node = 0; node < network.nodeCount(); node++) {
      if (Math.abs(change.sum[node]) >= ZERO * change.largest[node]
          && meetsLimit(change.sum[node], network.low(node), network.high(node))) {
        return new Answer.Refuted("the ray leaves the range of " + network.nodeName(node));
      }
    }
    double improvement = network.sense() == Sense.MAXIMIZE ? slope : -slope;
    return improvement > ZERO * largest
        ? new Answer.Ray(flows, rates)
        : new Answer.Refuted("the ray does not improve the objective");
  }

  private static boolean meetsLimit(double rate, double low, double high) {
    return rate != 0 && Double.isFinite(rate > 0 ? high : low);
  }
}
