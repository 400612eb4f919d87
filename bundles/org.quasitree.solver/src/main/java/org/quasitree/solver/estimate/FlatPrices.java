package org.quasitree.solver.estimate;

import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.solver.simplex.Problem;

/**
 * The cheapest guess of the potentials: the {@link MeritOrder}'s price at every node, except where
 * an all but unlimited source or sink gives the node a price of its own. Where one market sets the
 * level of all prices, as in power or gas, that spares the dual simplex the climb from 0.
 */
public final class FlatPrices {
  /** A column is all but unlimited if its range is more than so many usual flows. */
  private static final double WIDE = 32;

  private FlatPrices() {}

  /** Returns the potentials, or null if they are 0 or would flood an all but unlimited arc. */
  public static double @Nullable [] of(Problem problem) {
    double usualFlow = Scales.of(problem).flow();
    double level = MeritOrder.price(problem, usualFlow);
    if (level == 0) {
      return null;
    }
    double[] potential = new double[problem.nodes + 1];
    double wide = WIDE * usualFlow;
    clamp(problem, potential, wide);
    for (int node = 0; node < problem.nodes; node++) {
      potential[node] = potential[node] == 0 ? level : potential[node];
    }
    clamp(problem, potential, wide);
    for (int k = 0; k < problem.columns; k++) {
      if (floods(problem, k, potential, wide)) {
        return null;
      }
    }
    return potential;
  }

  /** Moves each potential just so far that its node's one-ended columns do not flood. */
  private static void clamp(Problem problem, double[] potential, double wide) {
    for (int k = 0; k < problem.columns; k++) {
      if (problem.head[k] == problem.nodes
          && problem.tail[k] != problem.nodes
          && floods(problem, k, potential, wide)) {
        potential[problem.tail[k]] = problem.cost[k] / problem.tailEntry[k];
      }
    }
  }

  private static boolean floods(Problem problem, int k, double[] potential, double wide) {
    if (problem.upper[k] - problem.lower[k] <= wide) {
      return false;
    }
    double reduced = problem.reducedCost(k, potential);
    double favoured = reduced < 0 ? problem.upper[k] : problem.lower[k];
    return Math.abs(reduced) > problem.costTolerance(k, potential)
        && favoured != problem.restingValue(k);
  }
}
