package org.quasitree.solver.primal;

import java.util.Arrays;
import org.quasitree.solver.simplex.BasicSolution;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;

/**
 * Sets the model's costs aside, and makes the distance from feasibility the objective. A basic
 * column that lies outside its bounds is confined to that side of them, at a cost for the distance.
 * Once it reaches the bound and leaves the basis it has its own bounds and cost again, so no
 * potential has to change for that.
 */
public final class PhaseOne {
  private final Basis basis;
  private final Problem problem;
  private final double[] modelCost;

  /** The penalized columns, sorted, and the bounds that they had. */
  private final int[] columns;

  private final double[] lower;
  private final double[] upper;

  /** Rewrites the basis's problem, until {@link #end}. */
  public PhaseOne(Basis basis) {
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
    modelCost = problem.cost.clone();
    Arrays.fill(problem.cost, 0);
    lower = new double[count];
    upper = new double[count];
    for (int node = 0; node < basis.root; node++) {
      if (basis.violation(node) > 0) {
        impose(basis.column[node], basis.value[node] < basis.low[node]);
      }
      basis.relink(node);
    }
  }

  private void impose(int k, boolean below) {
    int i = Arrays.binarySearch(columns, k);
    lower[i] = problem.lower[k];
    upper[i] = problem.upper[k];
    if (below) {
      problem.setLimits(k, -1, Double.NEGATIVE_INFINITY, lower[i]);
    } else {
      problem.setLimits(k, 1, upper[i], Double.POSITIVE_INFINITY);
    }
  }

  /** Lifts the penalty, if there is one, from a column that has just left the basis. */
  public void lift(int k) {
    if (Double.isFinite(problem.upper[k] - problem.lower[k])) {
      return;
    }
    int i = Arrays.binarySearch(columns, k);
    if (i >= 0 && (problem.lower[k] != lower[i] || problem.upper[k] != upper[i])) {
      problem.setLimits(k, 0, lower[i], upper[i]);
      if (basis.state[k] != State.BASIC) {
        basis.state[k] = (byte) -basis.state[k];
      }
    }
  }

  /** Gives the problem its own costs and bounds again, and the basis fresh values. */
  public void end() {
    for (int k : columns) {
      lift(k);
    }
    System.arraycopy(modelCost, 0, problem.cost, 0, modelCost.length);
    for (int node = 0; node < basis.root; node++) {
      basis.relink(node);
    }
    BasicSolution.compute(basis);
  }
}
