package org.quasitree.solver.primal;

import java.util.Arrays;
import org.quasitree.solver.simplex.BasicSolution;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;

/**
 * The primal method from any basis. Phase 1 minimizes the distance of the basic values from their
 * bounds, with the model's costs set aside; if some remains, its potentials prove that no flow is
 * feasible. Phase 2 minimizes the cost.
 */
public final class TwoPhase {
  private TwoPhase() {}

  /** Solves, and leaves the basis with freshly computed values and potentials. */
  public static Verdict solve(Basis basis, boolean threaded, Watch watch, PivotObserver observer) {
    PrimalSimplex simplex = new PrimalSimplex(basis, threaded, watch, observer);
    if (!basis.isPrimalFeasible()) {
      watch.begin("finding feasible flows");
      Verdict verdict = findFeasible(simplex);
      if (!basis.isPrimalFeasible()) {
        return verdict;
      }
    }
    watch.begin("improving the flows");
    Verdict verdict = simplex.optimize(2, 0);
    BasicSolution.compute(basis);
    return verdict;
  }

  /** Returns the verdict for the case that the basis is still not feasible. */
  private static Verdict findFeasible(PrimalSimplex simplex) {
    Basis basis = simplex.basis;
    double[] cost = basis.problem.cost;
    double[] modelCost = cost.clone();
    Arrays.fill(cost, 0);
    Penalties penalties = new Penalties(basis, 1);
    simplex.whenResting(penalties::lift);
    Verdict verdict = simplex.optimize(1, 0);
    double[] weights = Arrays.copyOf(basis.potential, basis.root);
    simplex.whenResting(column -> {});
    penalties.liftAll();
    System.arraycopy(modelCost, 0, cost, 0, cost.length);
    for (int node = 0; node < basis.root; node++) {
      basis.relink(node);
    }
    BasicSolution.compute(basis);
    return verdict instanceof Verdict.Optimal
        ? new Verdict.Infeasible(weights)
        : new Verdict.Stalled();
  }
}
