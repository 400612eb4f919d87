package org.quasitree.solver.strategy;

import java.util.function.Supplier;
import org.quasitree.solver.dual.DualSimplex;
import org.quasitree.solver.presolve.Presolved;
import org.quasitree.solver.presolve.Renumbered;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;

/** Solves a bare problem by the fastest means, and verifies nothing. */
public final class Engines {
  /** A smaller problem is solved before a second thread could help. */
  private static final int FEWEST_COLUMNS_TO_RACE = 4000;

  /** With more columns than this to a node, each row of the dual simplex is long. */
  private static final long DENSE = 40;

  private Engines() {}

  /** Solves from nothing. The problem is left alone: the outcome's basis has a copy of it. */
  public static Outcome solve(Problem problem, Watch watch) {
    return solve(problem::copy, Recipe.AUTOMATIC, watch);
  }

  /** Goes on from a basis, after any number of its problem's costs and bounds have changed. */
  public static Verdict resume(Basis basis, Watch watch) {
    refit(basis);
    return Finish.run(basis, watch);
  }

  /** Does the same, but sends attractive columns to their other bounds and starts with the dual. */
  public static Verdict resumeByDual(Basis basis, Watch watch) {
    refit(basis);
    DualSimplex.solve(basis, watch);
    Factorization.refresh(basis);
    return Finish.run(basis, watch);
  }

  private static void refit(Basis basis) {
    Problem problem = basis.problem;
    for (int k = 0; k < problem.columns; k++) {
      if (basis.state[k] != State.BASIC && !problem.canRest(k, basis.state[k])) {
        basis.state[k] = problem.restingState(k);
      }
    }
    for (int node = 0; node < basis.root; node++) {
      basis.relink(node);
    }
    Factorization.refresh(basis);
  }

  /**
   * Solves from nothing by a recipe.
   *
   * @param source makes the problem anew, so that it need not be held while its reduction is solved
   */
  static Outcome solve(Supplier<Problem> source, Recipe recipe, Watch watch) {
    Problem problem = source.get();
    watch.poll();
    Census census = new Census(problem);
    watch.poll();
    String reason = recipe == Recipe.AUTOMATIC ? census.reasonToPresolve() : recipe.presolves();
    if (reason.isEmpty()) {
      Renumbered renumbered = census.isScattered() ? Renumbered.of(problem) : null;
      return renumbered == null ? pivot(problem, recipe, watch) : pivot(renumbered, recipe, watch);
    }
    watch.begin("presolving");
    int nodes = problem.nodes;
    Presolved presolved = new Presolved(problem, census.hasUnevenUnits(), watch);
    problem = presolved.problem;
    watch.log(
        new StringBuilder("presolved, since ")
            .append(reason)
            .append(": ")
            .append(problem.nodes)
            .append(" of ")
            .append(nodes)
            .append(" nodes remain")
            .toString());
    // Whatever the verdict here, the basis reached is the best start on the original.
    byte[] states = presolved.originalStates(pivot(problem, recipe, watch).basis());
    watch.begin("postsolving");
    Basis basis = Factorization.of(source.get(), states);
    return new Outcome(basis, Finish.run(basis, watch));
  }

  private static Outcome race(Problem problem, Watch watch) {
    if (problem.columns > DENSE * problem.nodes) {
      watch.log("there are many arcs to a node, so the primal simplex races the dual");
      return Race.run(problem, Start.FLAT_PRICES, Start.PRIMAL, watch);
    }
    if (!problem.hasGains()) {
      watch.log("there are no gains, so the primal-dual method races the dual simplex");
      return Race.run(problem, Start.ESTIMATED_PRICES, Start.PRIMAL_DUAL, watch);
    }
    return Race.run(problem, Start.FLAT_PRICES, Start.ESTIMATED_PRICES, watch);
  }

  private static Outcome pivot(Renumbered renumbered, Recipe recipe, Watch watch) {
    watch.log("numbered the nodes afresh, since neighbours are declared far apart");
    Outcome outcome = pivot(renumbered.problem, recipe, watch);
    Basis basis = renumbered.original(outcome.basis());
    // Any other proof is found again at once, in the original's numbers.
    boolean optimal = outcome.verdict() instanceof Verdict.Optimal;
    return new Outcome(basis, optimal ? outcome.verdict() : Finish.run(basis, watch));
  }

  private static Outcome pivot(Problem problem, Recipe recipe, Watch watch) {
    watch.begin("pivoting");
    if (recipe == Recipe.RACE
        || recipe == Recipe.AUTOMATIC && problem.columns >= FEWEST_COLUMNS_TO_RACE) {
      return race(problem, watch);
    }
    Start start =
        switch (recipe) {
          case FLAT_DUAL -> Start.FLAT_PRICES;
          case ESTIMATED_DUAL, PRESOLVED_ESTIMATE -> Start.ESTIMATED_PRICES;
          case PRIMAL_DUAL -> problem.hasGains() ? Start.ZERO_PRICES : Start.PRIMAL_DUAL;
          case PRESOLVED_PRIMAL -> Start.PRIMAL;
          default -> Start.ZERO_PRICES;
        };
    watch.log("running ".concat(start.words));
    return start.solve(problem, watch);
  }
}
