package org.quasitree.solver.primal;

import java.util.Arrays;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;

/**
 * Makes any basis feasible for a while. A basic column that lies outside its bounds is confined to
 * that side of them, at a cost for the distance. Once it reaches the bound and leaves the basis it
 * has its own bounds and cost again, so no potential has to change for that.
 */
public final class Penalties {
  private final Basis basis;
  private final Problem problem;

  /** The penalized columns, sorted, and what they had before. */
  private final int[] columns;

  private final double[] cost;
  private final double[] lower;
  private final double[] upper;

  /** Penalizes each violation at this cost a unit. */
  public Penalties(Basis basis, double rate) {
    this.basis = basis;
    problem = basis.problem;
    int[] violated = new int[basis.root];
    int count = 0;
    for (int node = 0; node < basis.root; node++) {
      if (basis.violation(node) > 0) {
        violated[count++] = basis.column[node];
      }
    }
    columns = Arrays.copyOf(violated, count);
    Arrays.sort(columns);
    cost = new double[count];
    lower = new double[count];
    upper = new double[count];
    for (int node = 0; node < basis.root; node++) {
      if (basis.violation(node) > 0) {
        impose(basis.column[node], basis.value[node] < basis.low[node], rate);
      }
      basis.relink(node);
    }
  }

  private void impose(int k, boolean below, double rate) {
    int i = Arrays.binarySearch(columns, k);
    cost[i] = problem.cost[k];
    lower[i] = problem.lower[k];
    upper[i] = problem.upper[k];
    if (below) {
      problem.setLimits(k, cost[i] - rate, Double.NEGATIVE_INFINITY, lower[i]);
    } else {
      problem.setLimits(k, cost[i] + rate, upper[i], Double.POSITIVE_INFINITY);
    }
  }

  /** Lifts the penalty, if there is one, from a column that has just left the basis. */
  public void lift(int k) {
    if (Double.isFinite(problem.upper[k] - problem.lower[k])) {
      return;
    }
    int i = Arrays.binarySearch(columns, k);
    if (i >= 0 && (problem.lower[k] != lower[i] || problem.upper[k] != upper[i])) {
      problem.setLimits(k, cost[i], lower[i], upper[i]);
      if (basis.state[k] != State.BASIC) {
        basis.state[k] = (byte) -basis.state[k];
      }
    }
  }

  /** Lifts every penalty. The basis must then be linked again. */
  public void liftAll() {
    for (int k : columns) {
      lift(k);
    }
  }
}
