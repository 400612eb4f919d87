package org.quasitree.solver.verify;

import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;

/**
 * Proves flows optimal: they are feasible, and by the prices no other flows can be better by more
 * than the promised accuracy. That margin, the duality gap, is the sum over arcs and nodes of each
 * reduced cost times the distance to the bound that it favours.
 */
final class OptimumCheck {
  /** Half of the promised accuracy of the objective. */
  private static final double GAP = 5e-10;

  /** A reduced cost below this share of its terms is rounding. */
  private static final double ZERO = 5e-11;

  private final Network network;
  private final double[] flows;
  private final double[] prices;
  private final byte[] states;
  private final double sign;
  private double priceNoise;
  private double objective;
  private double lostDigits;
  private double largestTerm = 1;
  private double gap;

  private OptimumCheck(Network network, double[] flows, double[] prices, byte[] states) {
    this.network = network;
    this.flows = flows;
    this.prices = prices;
    this.states = states;
    sign = network.sense() == Sense.MAXIMIZE ? -1 : 1;
  }

  static Answer verify(Network network, double[] flows, double[] prices, byte[] states) {
    return new OptimumCheck(network, flows, prices, states).run();
  }

  private Answer run() {
    Balances balances = new Balances(network, flows);
    String broken = balances.brokenLimit();
    if (!broken.isEmpty()) {
      return new Answer.Refuted(broken);
    }
    for (double price : prices) {
      priceNoise = Math.max(priceNoise, Tolerances.ROUNDING * Math.abs(price));
    }
    priceNoise = Math.min(priceNoise, 1e-9);
    for (int arc = 0; arc < flows.length; arc++) {
      checkArc(arc);
    }
    for (int node = 0; node < prices.length; node++) {
      checkNode(node, balances);
    }
    double total = objective + lostDigits;
    if (!(gap <= GAP * Math.max(largestTerm, Math.abs(total))) || !Double.isFinite(total)) {
      return new Answer.Refuted("the prices leave room for a better objective");
    }
    return new Optimum(total + 0.0, flows, balances.sum, prices, states);
  }

  private void checkArc(int arc) {
    double flow = flows[arc] + 0.0;
    flows[arc] = flow;
    if (flow != 0) {
      addToObjective(network.cost(arc) * flow);
    }
    double paid = network.draw(arc) * price(network.tail(arc));
    double earned = network.gain(arc) * price(network.head(arc));
    double slope = sign * (network.cost(arc) + paid - earned);
    if (!(Math.abs(slope) <= ZERO * (Math.abs(paid) + Math.abs(earned)) + priceNoise)) {
      addToGap(arc, slope, flow, network.min(arc), network.max(arc));
    }
  }

  /** Also writes a balance that misses its limit by rounding as that limit. */
  private void checkNode(int node, Balances balances) {
    double balance = balances.sum[node];
    double low = network.low(node);
    double high = network.high(node);
    double nearest = Math.abs(balance - low) <= Math.abs(balance - high) ? low : high;
    if (Math.abs(balance - nearest) <= Tolerances.EQUAL * balances.largest[node]) {
      balance = nearest;
    }
    balances.sum[node] = balance + 0.0;
    if (!(Math.abs(prices[node]) <= priceNoise)) {
      addToGap(flows.length + node, sign * prices[node], balance, low, high);
    }
  }

  /** Also rests a fixed column on the bound that its reduced cost favours. */
  private void addToGap(int column, double slope, double value, double low, double high) {
    gap += Math.abs(slope * (value - (slope > 0 ? low : high)));
    if (low == high && states[column] != State.BASIC) {
      states[column] = slope > 0 ? State.LOWER : State.UPPER;
    }
  }

  /** Neumaier's compensated sum. */
  private void addToObjective(double term) {
    double sum = objective + term;
    lostDigits +=
        Math.abs(objective) >= Math.abs(term) ? objective - sum + term : term - sum + objective;
    objective = sum;
    largestTerm = Math.max(largestTerm, Math.abs(term));
  }

  private double price(int node) {
    return node == Network.OUTSIDE ? 0 : prices[node];
  }
}
