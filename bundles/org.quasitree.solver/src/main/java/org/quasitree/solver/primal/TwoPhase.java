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
    Verdict verdict = simplex.optimize();
    BasicSolution.compute(basis);
    return verdict;
  }

  /** Returns the verdict for the case that the basis is still not feasible. */
  private static Verdict findFeasible(PrimalSimplex simplex) {
    Basis basis = simplex.basis;
    PhaseOne phase = new PhaseOne(basis);
    Verdict verdict = simplex.optimize(1, phase::lift);
    double[] weights = Arrays.copyOf(basis.potential, basis.root);
    phase.end();
    return verdict instanceof Verdict.Optimal
        ? new Verdict.Infeasible(weights)
        : new Verdict.Stalled();
  }
}
