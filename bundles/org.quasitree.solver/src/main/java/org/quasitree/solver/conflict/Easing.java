package org.quasitree.solver.conflict;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.Infeasible;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.Solution;
import org.quasitree.solver.Solver;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.strategy.Engines;
import org.quasitree.solver.strategy.Outcome;

/**
 * Asks whether some rows can be met when every limit is eased by one amount. If they are all nodes,
 * one engine lives from each amount to the next.
 */
final class Easing {
  private final Network network;
  private final int[] rows;
  private final Monitor monitor;
  private final Watch watch;

  /** The rows with their own limits, and the basis that the last amount left. */
  private @Nullable Problem strict;

  private @Nullable Basis basis;
  private long work;

  /** Takes rows in rising order. */
  Easing(Network network, int[] rows, Monitor monitor) {
    this.network = network;
    this.rows = rows;
    this.monitor = monitor;
    watch = new Watch(monitor, Long.MAX_VALUE);
  }

  /** Returns the work so far, as {@link ConflictSearch#WORK_LIMIT} counts it. */
  long work() {
    return work + ConflictSearch.WORK_PER_PIVOT * watch.pivots();
  }

  /**
   * Returns a weight for each row of the whole network, unchecked, or nothing if the rows can be
   * met, the work runs out or the monitor cancels.
   */
  Optional<double[]> proof(double ease) {
    if (rows[rows.length - 1] >= network.nodeCount()) {
      return copy(ease).flatMap(this::solve);
    }
    try {
      return goOn(ease) instanceof Verdict.Infeasible proof
          ? Optional.of(Excerpt.spread(network, rows, k -> proof.weights()[k]))
          : Optional.empty();
    } catch (Watch.Stop cancelled) {
      return Optional.empty();
    }
  }

  private Optional<Excerpt> copy(double ease) {
    Optional<Excerpt> copy = Excerpt.of(network, rows, Excerpt.Limits.eased(ease), monitor);
    work += copy.map(made -> made.builder.arcCount()).orElse(0);
    return copy.filter(made -> work() <= ConflictSearch.WORK_LIMIT);
  }

  private Optional<double[]> solve(Excerpt eased) {
    Solution solution = new Solver().withMonitor(monitor).solve(eased.build());
    work += ConflictSearch.WORK_PER_PIVOT * solution.statistics().pivots();
    return solution instanceof Infeasible proof
        ? Optional.of(eased.weights(proof))
        : Optional.empty();
  }

  private Verdict goOn(double ease) {
    Problem given = strict;
    Basis last = basis;
    if (given == null) {
      Optional<Excerpt> copy = copy(0);
      if (copy.isEmpty()) {
        return new Verdict.Stalled();
      }
      given = Problem.of(copy.get().build());
      strict = given;
    }
    Problem eased = last == null ? new Problem(given) : last.problem;
    for (int k = 0; k < given.columns; k++) {
      eased.setLimits(k, 0, given.lower[k] - ease, given.upper[k] + ease);
    }
    if (last != null) {
      work += given.columns;
      return Engines.resumeByDual(last, watch);
    }
    Outcome first = Engines.solve(eased, watch);
    basis = first.basis();
    return first.verdict();
  }
}
