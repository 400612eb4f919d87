package org.quasitree.solver.constrained;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.lp.LinearProgram;
import org.quasitree.solver.lp.Simplex;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.strategy.Engines;
import org.quasitree.solver.strategy.Outcome;

/**
 * Finds a basis for a program by the network methods. The network alone is solved, then again with
 * estimated prices of the side rows in its costs, and what is left to decide is sifted. Each step
 * hands on only a basis, so none can make the answer wrong.
 */
public final class NetworkStart {
  private static final int MANY_ROWS = 100;

  /** A smaller program is solved before estimates of its prices could pay. */
  private static final int FEWEST_COLUMNS_TO_PRICE = 2000;

  /** The first core has so many columns beside the basic ones, and more for each side row. */
  private static final int CORE = 3000;

  private static final int CORE_A_ROW = 10;

  /** A guessed value this near a bound, as a share, rests on it. */
  private static final double ON_BOUND = 1e-7;

  private NetworkStart() {}

  /**
   * Returns the states that some flows suggest, if the network has so many constraints that they
   * are likely a better start than the optimum of the network alone.
   */
  public static byte @Nullable [] near(Network network, double[] flows) {
    if (network.constraintCount() < MANY_ROWS) {
      return null;
    }
    LinearProgram program = LinearProgram.of(network);
    if (new BareNetwork(program).sideRows.length < MANY_ROWS) {
      return null;
    }
    double[] x = Arrays.copyOf(flows, program.variables());
    byte[] states = new byte[x.length];
    for (int j = 0; j < x.length; j++) {
      double value = j < program.columns ? x[j] : program.matrix.dot(j - program.columns, x);
      x[j] = Math.max(program.lower[j], Math.min(program.upper[j], value));
      double near = ON_BOUND * Math.max(1, Math.abs(x[j]));
      states[j] =
          x[j] - program.lower[j] <= near
              ? State.LOWER
              : program.upper[j] - x[j] <= near ? State.UPPER : State.BASIC;
    }
    return states;
  }

  /** Returns a simplex that is ready to solve. */
  public static Simplex of(LinearProgram program, Watch watch) {
    byte[] states = presolvedStart(new BareNetwork(program), watch);
    Simplex simplex = new Simplex(program, watch);
    simplex.setBasis(states);
    return simplex;
  }

  private static byte[] presolvedStart(BareNetwork bare, Watch watch) {
    if (isLarge(bare) && bare.sideRows.length >= MANY_ROWS) {
      Substitution substitution = new Substitution(bare);
      if (substitution.removedNodes > bare.program.nodes / 10) {
        watch.log("substituted arcs that cannot reach their limits");
        byte[] reduced = start(new BareNetwork(substitution.reduced()), watch);
        return bare.programStates(substitution.states(reduced));
      }
    }
    return start(bare, watch);
  }

  private static boolean isLarge(BareNetwork bare) {
    return bare.sideRows.length > 0 && bare.program.columns >= FEWEST_COLUMNS_TO_PRICE;
  }

  private static byte[] start(BareNetwork bare, Watch watch) {
    int rows = bare.sideRows.length;
    watch.log(
        new StringBuilder("solving the network of ")
            .append(bare.program.nodes)
            .append(" nodes first, without its ")
            .append(rows)
            .append(" side constraints")
            .toString());
    Outcome alone = Engines.solve(bare.problem, watch);
    watch.begin("meeting the constraints");
    Prices none = Prices.of(new double[rows], alone.basis());
    if (rows >= MANY_ROWS) {
      byte[] crash = statesAlone(bare, none);
      if (Crash.enterFreeColumns(bare, crash) > rows / 2) {
        watch.log("most constraints define a free arc, which starts in the basis");
        return bare.programStates(crash);
      }
    }
    if (!(alone.verdict() instanceof Verdict.Optimal && isLarge(bare))) {
      return bare.programStates(statesAlone(bare, none));
    }
    Lagrangian lagrangian = new Lagrangian(bare, alone.basis(), watch);
    Prices estimate = lagrangian.run();
    watch.log(
        new StringBuilder("charged the constraints' prices to the arcs ")
            .append(lagrangian.rounds)
            .append(estimate == null ? " times, which did not help" : " times")
            .toString());
    Sifting sifting = new Sifting(bare, estimate == null ? none : estimate, watch);
    sifting.run(
        estimate == null && rows >= MANY_ROWS ? Integer.MAX_VALUE : CORE + CORE_A_ROW * rows);
    return bare.programStates(sifting.states());
  }

  /** Returns the states of the network's own optimum, and the side rows' slacks as basic. */
  private static byte[] statesAlone(BareNetwork bare, Prices none) {
    Problem network = bare.problem;
    byte[] states = Arrays.copyOf(none.states(), network.columns + bare.sideRows.length);
    bare.settleFixed(states, j -> network.reducedCost(j, none.ofNodes()));
    return states;
  }
}
