package org.quasitree.solver.dual;

import java.util.Arrays;
import org.quasitree.solver.estimate.PriceEstimate;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;

/**
 * Runs the dual simplex from guessed potentials. A column that they make attractive must start at
 * its far bound, so one whose bound is out of reach is lent a nearer one. Any that still lies there
 * at the end has its bound pushed further out, and the dual goes on.
 */
public final class ArtificialBounds {
  /** The first bound lies this many usual flows beyond twice the guessed flow. */
  private static final double REACH = 32;

  private static final double WIDENING = 16;
  private static final int MOST_WIDENINGS = 4;

  private final Problem problem;

  /** The columns that have been lent a bound, and their own two. */
  private int[] columns = new int[16];

  private double[] own = new double[32];
  private int count;

  private ArtificialBounds(Problem problem) {
    this.problem = problem;
  }

  /**
   * Returns the basis reached, which is linked but in need of fresh values and potentials. The
   * problem has its own bounds again by then.
   */
  public static Basis solve(Problem problem, PriceEstimate guess, Watch watch) {
    double[] potential = guess.potential;
    ArtificialBounds bounds = new ArtificialBounds(problem);
    double reach = REACH * guess.usualFlow;
    for (int k = 0; k < problem.columns; k++) {
      if (problem.upper[k] - problem.lower[k] > reach) {
        double reduced = problem.reducedCost(k, potential);
        // No other column can rise or fall, and its guessed flow is dear to work out.
        if (reduced < 0 || problem.lower[k] < 0) {
          bounds.lend(k, reduced, guess.flow(k), reach);
        }
      }
    }
    Basis basis = DualStart.at(problem, potential);
    DualSimplex simplex = new DualSimplex(basis, watch);
    for (int round = 0; round <= MOST_WIDENINGS; round++) {
      Verdict verdict = simplex.run();
      reach *= WIDENING;
      if (bounds.count == 0
          || !bounds.widen(basis, simplex, reach) && verdict instanceof Verdict.Optimal) {
        break;
      }
    }
    bounds.takeBack(basis);
    simplex.store();
    return basis;
  }

  private void lend(int k, double reduced, double flow, double reach) {
    double lower = problem.lower[k];
    double upper = problem.upper[k];
    double rest = problem.restingValue(k);
    double range = 2 * Math.abs(flow - rest) + reach;
    boolean rises = reduced < 0 && rest == lower && rest + range < upper && rest + range > rest;
    boolean falls = reduced > 0 && rest == upper && rest - range > lower && rest - range < rest;
    if (rises || falls) {
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, 2 * count);
        own = Arrays.copyOf(own, 4 * count);
      }
      keep(count++, k, lower, upper);
      problem.setLimits(
          k, problem.cost[k], rises ? lower : rest - range, rises ? rest + range : upper);
    }
  }

  private void keep(int place, int k, double lower, double upper) {
    columns[place] = k;
    own[2 * place] = lower;
    own[2 * place + 1] = upper;
  }

  /** Takes back the bounds at which no column lies, and returns whether it has moved any other. */
  private boolean widen(Basis basis, DualSimplex simplex, double reach) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
      int k = columns[i];
      double lower = own[2 * i];
      double upper = own[2 * i + 1];
      if (binds(basis, i)) {
        keep(kept++, k, lower, upper);
        lower = Math.max(lower, problem.lower[k] - reach);
        upper = Math.min(upper, problem.upper[k] + reach);
      }
      simplex.changeBounds(k, lower, upper);
    }
    count = kept;
    return kept > 0;
  }

  private boolean binds(Basis basis, int place) {
    int k = columns[place];
    return basis.state[k] == State.UPPER && problem.upper[k] != own[2 * place + 1]
        || basis.state[k] == State.LOWER && problem.lower[k] != own[2 * place];
  }

  private void takeBack(Basis basis) {
    for (int i = 0; i < count; i++) {
      int k = columns[i];
      if (binds(basis, i)) {
        basis.state[k] = (byte) -basis.state[k];
      }
      problem.setLimits(k, problem.cost[k], own[2 * i], own[2 * i + 1]);
    }
  }
}
