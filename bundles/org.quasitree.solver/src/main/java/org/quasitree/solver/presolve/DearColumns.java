package org.quasitree.solver.presolve;

import org.quasitree.solver.simplex.Problem;

/**
 * Finds the one-ended columns whose cost stands far above every other: the penalties that modellers
 * add to keep a model feasible. They are seldom used, so presolve may remove a node as if it had
 * none. If one is wanted after all, it prices in on the original problem.
 */
final class DearColumns {
  /** How many times dearer they are than the geometric mean of the other costs. */
  private static final double GAP = 1000;

  private DearColumns() {}

  static boolean[] find(Problem problem, boolean[] removed) {
    boolean[] dear = new boolean[problem.columns];
    long exponents = 0;
    int count = 0;
    for (int k = 0; k < problem.columns; k++) {
      if (!removed[k] && problem.cost[k] != 0) {
        dear[k] = couldBePenalty(problem, k);
        exponents += dear[k] ? 0 : Math.getExponent(problem.cost[k]);
        count += dear[k] ? 0 : 1;
      }
    }
    double least = count == 0 ? Double.MAX_VALUE : Math.scalb(GAP, (int) (exponents / count));
    for (int k = 0; k < problem.columns; k++) {
      dear[k] = dear[k] && problem.cost[k] >= least;
    }
    return dear;
  }

  private static boolean couldBePenalty(Problem problem, int k) {
    return problem.head[k] == problem.nodes
        && problem.cost[k] > 0
        && problem.lower[k] == 0
        && problem.upper[k] == Double.POSITIVE_INFINITY;
  }
}
