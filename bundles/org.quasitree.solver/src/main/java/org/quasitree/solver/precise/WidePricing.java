package org.quasitree.solver.precise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;
import org.quasitree.solver.simplex.Watch;

/**
 * Chooses the entering column. A saving is real if it shows in twelve digits either of the prices
 * at the column's ends or of the costs along its path: large prices can hide what the costs show,
 * and large costs that cancel can hide what the prices show.
 */
final class WidePricing {
  private record Candidate(int column, int direction, double saving, boolean showsInPrices) {}

  private WidePricing() {}

  /**
   * Returns the path of a column that lowers the cost, if there is one.
   *
   * @param bland whether to take the first such column, which prevents cycling, or the best
   */
  static Optional<WidePath> choose(
      WideBasis wide, IntToDoubleFunction cost, boolean bland, Watch watch) {
    wide.price(cost);
    List<Candidate> candidates = candidates(wide, cost, watch);
    if (!bland) {
      candidates.sort(
          Comparator.comparing(Candidate::showsInPrices)
              .thenComparingDouble(Candidate::saving)
              .reversed());
    }
    for (Candidate candidate : candidates) {
      WidePath path = new WidePath(wide, candidate.column, candidate.direction, cost);
      watch.spend(PreciseSimplex.WORK * path.steps.size());
      double share = candidate.showsInPrices ? Wide.NOISE : Tolerances.EQUAL;
      if (path.slope < -share * path.largestTerm) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  private static List<Candidate> candidates(WideBasis wide, IntToDoubleFunction cost, Watch watch) {
    Problem problem = wide.problem;
    List<Candidate> candidates = new ArrayList<>();
    for (int k = 0; k < problem.columns; k++) {
      watch.spend(1);
      byte state = wide.basis.state[k];
      if (state == State.BASIC || problem.isFixed(k)) {
        continue;
      }
      Wide atTail = wide.potential[problem.tail[k]].times(wide.tailEntry(k));
      Wide atHead = wide.potential[problem.head[k]].times(problem.headEntry[k]);
      double reduced = Wide.of(cost.applyAsDouble(k)).minus(atTail).minus(atHead).value();
      int direction = state != State.FREE ? state : reduced > 0 ? -1 : 1;
      double saving = -direction * reduced;
      double terms = Math.max(atTail.size(), atHead.size());
      if (saving > Wide.NOISE * terms) {
        candidates.add(new Candidate(k, direction, saving, saving > Tolerances.EQUAL * terms));
      }
    }
    return candidates;
  }
}
