package org.quasitree.solver.verify;

import org.quasitree.model.Network;

/** What a set of flows brings to each node, and the largest single amount there. */
final class Balances {
  /** Half of the promised accuracy of a flow or a balance. */
  static final double FEASIBILITY = 5e-8;

  final double[] sum;
  final double[] largest;
  double largestFlow;

  private final Network network;
  private final double[] flows;

  Balances(Network network, double[] flows) {
    this.network = network;
    this.flows = flows;
    sum = new double[network.nodeCount()];
    largest = new double[network.nodeCount()];
    for (int arc = 0; arc < flows.length; arc++) {
      if (flows[arc] != 0) {
        largestFlow = Math.max(largestFlow, Math.abs(flows[arc]));
        add(network.tail(arc), -network.draw(arc) * flows[arc]);
        add(network.head(arc), network.gain(arc) * flows[arc]);
      }
    }
  }

  private void add(int node, double amount) {
    if (node != Network.OUTSIDE) {
      sum[node] += amount;
      largest[node] = Math.max(largest[node], Math.abs(amount));
    }
  }

  /** Returns the first limit that the flows break, in words, or nothing. */
  String brokenLimit() {
    for (int arc = 0; arc < flows.length; arc++) {
      if (!within(flows[arc], network.min(arc), network.max(arc), Math.abs(flows[arc]))) {
        return "the flow on " + network.arcName(arc) + " is outside its bounds";
      }
    }
    for (int node = 0; node < sum.length; node++) {
      if (!within(sum[node], network.low(node), network.high(node), largest[node])) {
        return "the balance of " + network.nodeName(node) + " is outside its range";
      }
    }
    return "";
  }

  private static boolean within(double value, double low, double high, double size) {
    double slack = FEASIBILITY * (size > 1 ? size : 1);
    return value >= low - slack && value <= high + slack && size < Double.POSITIVE_INFINITY;
  }
}
