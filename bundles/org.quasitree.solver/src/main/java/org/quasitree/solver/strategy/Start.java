package org.quasitree.solver.strategy;

import org.quasitree.solver.dual.ArtificialBounds;
import org.quasitree.solver.dual.DualSimplex;
import org.quasitree.solver.dual.DualStart;
import org.quasitree.solver.estimate.FlatPrices;
import org.quasitree.solver.estimate.PriceEstimate;
import org.quasitree.solver.primal.PivotObserver;
import org.quasitree.solver.primal.SlackStart;
import org.quasitree.solver.primal.TwoPhase;
import org.quasitree.solver.pure.PrimalDual;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;

/** The ways from nothing to a basis, which {@link Finish} then takes to a verdict. */
enum Start {
  ZERO_PRICES("the dual simplex from prices of 0"),
  FLAT_PRICES("the dual simplex from flat prices"),
  ESTIMATED_PRICES("the dual simplex from estimated prices"),
  PRIMAL("the primal simplex"),
  PRIMAL_DUAL("the primal-dual method");

  /** What an estimate takes for each column. */
  private static final long ESTIMATE_WORK = 30;

  /** The method, in words for the log. */
  final String words;

  Start(String words) {
    this.words = words;
  }

  /** Solves a problem, whose costs and bounds it may change for a while. */
  Outcome solve(Problem problem, Watch watch) {
    Basis basis =
        switch (this) {
          case ZERO_PRICES -> DualStart.basis(problem);
          case FLAT_PRICES -> fromFlatPrices(problem, watch);
          case ESTIMATED_PRICES -> fromEstimate(problem, watch);
          case PRIMAL_DUAL -> PrimalDual.solve(problem, watch);
          case PRIMAL -> byPrimal(problem, watch);
        };
    return new Outcome(basis, Finish.run(basis, watch));
  }

  /**
   * Returns the work by which a race is judged, which never falls. After an estimate each node
   * takes a pivot, and those are counted ahead, so that a rival which has finished waits the less.
   */
  long score(Problem problem, Watch watch) {
    long due = this == ESTIMATED_PRICES ? Math.max(0, problem.nodes - watch.pivots()) : 0;
    return watch.work() + DualSimplex.PIVOT_WORK * due;
  }

  private static Basis fromFlatPrices(Problem problem, Watch watch) {
    double[] potential = FlatPrices.of(problem);
    if (potential == null) {
      return DualStart.basis(problem);
    }
    Basis basis = DualStart.at(problem, potential);
    DualSimplex.solve(basis, watch);
    Factorization.refresh(basis);
    return basis;
  }

  private static Basis fromEstimate(Problem problem, Watch watch) {
    // Counted ahead, so that a rival which has finished sooner need not wait for the estimate.
    watch.spend(ESTIMATE_WORK * problem.columns);
    Basis basis = ArtificialBounds.solve(problem, PriceEstimate.of(problem, watch), watch);
    Factorization.refresh(basis);
    return basis;
  }

  private static Basis byPrimal(Problem problem, Watch watch) {
    Basis basis = SlackStart.basis(problem);
    TwoPhase.solve(basis, false, watch, PivotObserver.NONE);
    Factorization.refresh(basis);
    return basis;
  }
}
