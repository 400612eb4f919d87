package org.quasitree.solver.estimate;

import org.quasitree.solver.simplex.Problem;

/**
 * The size of a problem's usual amount and of its usual cost: geometric means, to a power of two.
 *
 * @param flow leaves out any bound so wide that all demands together would not reach it
 */
record Scales(double flow, double cost) {
  /** No column counts as wider than so many usual flows. */
  static final double WIDEST = 8;

  private static final int SAMPLE = 2000;

  static Scales of(Problem problem) {
    Mean flows = new Mean();
    Mean costs = new Mean();
    int nodeStride = 1 + problem.nodes / SAMPLE;
    double total = 0;
    for (int node = 0; node < problem.nodes; node++) {
      total += Math.abs(problem.demand[node] + problem.restingValue(problem.slack(node)));
    }
    double widest = total > 0 ? Math.min(total / 4, Problem.FAR) : Problem.FAR;
    // Uneven strides cannot fall in step with the periods of a model.
    for (int k = 0, turn = 0; k < problem.columns; k += 1 + turn++ * 31 % (8 * nodeStride - 7)) {
      double range = problem.upper[k] - problem.lower[k];
      int node = k - problem.slack(0);
      costs.add(range > 0 ? problem.cost[k] : 0);
      flows.add(range < widest ? range : 0);
      flows.add(node >= 0 ? problem.demand[node] + problem.restingValue(k) : 0);
    }
    return new Scales(flows.value(), costs.value());
  }

  private static final class Mean {
    private long exponents;
    private int count;

    void add(double value) {
      if (value != 0) {
        exponents += Math.getExponent(value);
        count++;
      }
    }

    double value() {
      return Math.scalb(1.5, Math.round((float) exponents / Math.max(1, count)));
    }
  }
}
