package org.quasitree.solver.soak;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.Failed;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Optimal;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Unbounded;

/**
 * Checks each kind of answer against the promised accuracy, in exact arithmetic and with nothing of
 * the solver's but its public results.
 */
public final class Proofs {
  static final double FEASIBILITY = 1e-7;
  static final double ZERO = 1e-9;

  private Proofs() {}

  /** Throws an {@link AssertionError} whose message is the kind of fault, a colon and details. */
  public static void check(Solution solution) {
    Network network = solution.network();
    if (solution instanceof Optimal optimal) {
      new Optimality(optimal, checkFlows(network, optimal::flow)).check();
    } else if (solution instanceof Infeasible infeasible) {
      checkWeights(network, infeasible::weight);
    } else if (solution instanceof Unbounded unbounded) {
      checkFlows(network, unbounded::flow);
      checkRay(network, unbounded::rate);
    } else {
      throw new AssertionError(
          solution instanceof Failed failed ? "failed: " + failed.reason() : "stopped: no answer");
    }
  }

  public static void checkWeights(Network network, IntToDoubleFunction weight) {
    Sum gap = new Sum();
    for (int node = 0; node < network.nodeCount(); node++) {
      double w = weight.applyAsDouble(node);
      double end = w == 0 ? 0 : w > 0 ? network.low(node) : network.high(node);
      require(Double.isFinite(w * end), "weights: they use an open end of node", node);
      gap.add(w, end);
    }
    for (int arc = 0; arc < network.arcCount(); arc++) {
      Sum worth = worth(network, arc, weight);
      int sign = worth.sign(ZERO);
      double bound = sign == 0 ? 0 : sign > 0 ? network.max(arc) : network.min(arc);
      require(Double.isFinite(bound), "weights: they use an infinite bound of arc", arc);
      gap.add(worth.exact(), -bound);
    }
    require(gap.sign(ZERO) > 0, "weights: their gap is", gap.value());
  }

  /** Returns what a unit of flow on an arc adds to the weighted sum of balances. */
  static Sum worth(Network network, int arc, IntToDoubleFunction weight) {
    Sum sum = new Sum();
    if (network.head(arc) != Network.OUTSIDE) {
      sum.add(network.gain(arc), weight.applyAsDouble(network.head(arc)));
    }
    if (network.tail(arc) != Network.OUTSIDE) {
      sum.add(-network.draw(arc), weight.applyAsDouble(network.tail(arc)));
    }
    return sum;
  }

  static int sense(Network network) {
    return network.sense() == Sense.MINIMIZE ? 1 : -1;
  }

  static void require(boolean condition, String fault, Object detail) {
    if (!condition) {
      throw new AssertionError(fault + " " + detail);
    }
  }

  private static Sum[] checkFlows(Network network, IntToDoubleFunction flow) {
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double x = flow.applyAsDouble(arc);
      double allowed = FEASIBILITY * Math.max(1, Math.abs(x));
      boolean within = x >= network.min(arc) - allowed && x <= network.max(arc) + allowed;
      require(Double.isFinite(x) && within, "flows: out of bounds on arc", arc);
    }
    Sum[] balances = balances(network, flow);
    for (int node = 0; node < balances.length; node++) {
      Sum balance = balances[node];
      double allowed = FEASIBILITY * Math.max(1, balance.largest());
      require(
          balance.minus(network.low(node)) >= -allowed
              && balance.minus(network.high(node)) <= allowed,
          "flows: out of range at node",
          node);
    }
    return balances;
  }

  private static void checkRay(Network network, IntToDoubleFunction rate) {
    Sum cost = new Sum();
    for (int arc = 0; arc < network.arcCount(); arc++) {
      double r = rate.applyAsDouble(arc);
      boolean open = r == 0 || Double.isInfinite(r > 0 ? network.max(arc) : network.min(arc));
      require(Double.isFinite(r) && open, "ray: it meets a bound of arc", arc);
      cost.add(network.cost(arc), r);
    }
    Sum[] balances = balances(network, rate);
    for (int node = 0; node < balances.length; node++) {
      int sign = balances[node].sign(ZERO);
      boolean open = Double.isInfinite(sign > 0 ? network.high(node) : network.low(node));
      require(sign == 0 || open, "ray: it leaves the range of node", node);
    }
    require(cost.sign(ZERO) == -sense(network), "ray: it changes the cost by", cost.value());
  }

  private static Sum[] balances(Network network, IntToDoubleFunction flow) {
    Sum[] balances = Stream.generate(Sum::new).limit(network.nodeCount()).toArray(Sum[]::new);
    for (int arc = 0; arc < network.arcCount(); arc++) {
      if (network.tail(arc) != Network.OUTSIDE) {
        balances[network.tail(arc)].add(-network.draw(arc), flow.applyAsDouble(arc));
      }
      if (network.head(arc) != Network.OUTSIDE) {
        balances[network.head(arc)].add(network.gain(arc), flow.applyAsDouble(arc));
      }
    }
    return balances;
  }
}
