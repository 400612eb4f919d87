package org.quasitree.solver.precise;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Tolerances;

/**
 * Some networks are infeasible, or unbounded, by too little for a proof to show it. What is missing
 * is then below a billionth of the largest term of that proof. Moving that one limit or cost by as
 * much stays well within the promised accuracy, and lets the simplex go on to an optimum.
 */
final class Leeway {
  /** A gap below this share of its largest term proves nothing. */
  private static final double UNPROVABLE = 1e-9;

  /** So many gaps, closed one by one, suggest a model of rounded numbers with many more. */
  private static final int GAPS_BEFORE_SWEEP = 8;

  private final Network network;
  private final Problem problem;
  private final byte[] states;
  private int gaps;

  Leeway(Network network, Problem problem, byte[] states) {
    this.network = network;
    this.problem = problem;
    this.states = states;
  }

  /** Widens the range of the node with the largest weighted amount, and says if there is one. */
  boolean closeGap(double[] weights, double gap) {
    double[] amount = new double[weights.length];
    for (int k = 0; k < problem.columns; k++) {
      double x = problem.restingValue(k, states[k]);
      if (k < network.arcCount()) {
        note(amount, network.tail(k), network.draw(k) * x);
        note(amount, network.head(k), network.gain(k) * x);
      } else {
        note(amount, problem.tail[k], x);
      }
    }
    int widest = 0;
    for (int node = 0; node < weights.length; node++) {
      amount[node] *= Math.abs(weights[node]);
      widest = amount[node] > amount[widest] ? node : widest;
    }
    if (!(amount[widest] > 0)) {
      return false;
    }
    int slack = problem.slack(widest);
    double shift = Math.nextUp(gap / Math.abs(weights[widest]));
    if (weights[widest] > 0) {
      problem.lower[slack] = Math.nextDown(problem.lower[slack] - shift);
    } else {
      problem.upper[slack] = Math.nextUp(problem.upper[slack] + shift);
    }
    gaps++;
    return true;
  }

  /**
   * If it is time for a sweep, removes every violation that is too small to prove, each by moving
   * the range of the node that holds its largest term. Returns whether it was time.
   */
  boolean closeAll(WideBasis wide, IntToDoubleFunction violation) {
    if (gaps < GAPS_BEFORE_SWEEP) {
      return false;
    }
    gaps = 0;
    BitSet moved = new BitSet();
    for (int node = 0; node < problem.nodes; node++) {
      double excess = violation.applyAsDouble(node);
      boolean slight = excess != 0 && Math.abs(excess) <= UNPROVABLE * wide.valueScale[node];
      if (slight && !wide.basis.onCycle[node] && !moved.get(wide.source[node])) {
        moved.set(wide.source[node]);
        problem.lower[problem.slack(wide.source[node])] -= excess / wide.response[node];
        problem.upper[problem.slack(wide.source[node])] -= excess / wide.response[node];
      }
    }
    return true;
  }

  /** Changes the dearest cost on a ray so that it no longer earns, if it earns next to nothing. */
  boolean level(WidePath ray) {
    if (-ray.slope >= Tolerances.BALANCE * ray.largestTerm) {
      return false;
    }
    double level = problem.cost[ray.dearest] - ray.slope / ray.dearestRate;
    problem.cost[ray.dearest] = ray.dearestRate > 0 ? Math.nextUp(level) : Math.nextDown(level);
    return true;
  }

  private static void note(double[] largest, int node, double amount) {
    if (node != Network.OUTSIDE) {
      largest[node] = Math.max(largest[node], Math.abs(amount));
    }
  }
}
