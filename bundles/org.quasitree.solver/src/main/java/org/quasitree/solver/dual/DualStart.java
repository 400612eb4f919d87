package org.quasitree.solver.dual;

import java.util.Arrays;
import org.quasitree.solver.simplex.BasicSolution;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Watch;

/** Gives the dual simplex what it starts from: a basis in which no column is attractive. */
public final class DualStart {
  /** Costs are perturbed by up to this share, to break ties. */
  private static final double PERTURBATION = 1e-9;

  private DualStart() {}

  /**
   * Returns the slack basis, except where a one-ended arc would be attractive without limit: that
   * arc then sets its node's potential. Every other column rests where its reduced cost favours.
   */
  public static Basis basis(Problem problem) {
    int[] chosen = new int[problem.nodes];
    double[] potential = new double[problem.nodes + 1];
    Arrays.setAll(chosen, problem::slack);
    for (int k = 0; k < problem.columns; k++) {
      if (problem.head[k] == problem.nodes && problem.tail[k] != problem.nodes) {
        offer(problem, k, chosen, potential);
      }
    }
    byte[] state = new byte[problem.columns];
    for (int k = 0; k < problem.columns; k++) {
      state[k] = favouredState(problem, k, potential);
    }
    return Factorization.ofSingles(problem, state, chosen);
  }

  private static void offer(Problem problem, int k, int[] chosen, double[] potential) {
    int node = problem.tail[k];
    double reduced = problem.reducedCost(k, potential);
    double reach = reduced < 0 ? problem.upper[k] : -problem.lower[k];
    if (reduced == 0 ? problem.isFixed(chosen[node]) : reach >= Problem.FAR) {
      chosen[node] = k;
      potential[node] = problem.cost[k] / problem.tailEntry[k];
    }
  }

  private static byte favouredState(Problem problem, int k, double[] potential) {
    double reduced = problem.reducedCost(k, potential);
    if (reduced != 0 && canFlip(problem, k)) {
      return reduced < 0 ? State.UPPER : State.LOWER;
    }
    return problem.restingState(k);
  }

  private static boolean canFlip(Problem problem, int k) {
    return problem.upper[k] - problem.lower[k] < Problem.FAR;
  }

  /**
   * Sends each attractive column to its other bound or, if that is out of reach, shifts its cost;
   * then lists the open moves.
   */
  static ResidualArcs openMoves(Basis basis, Watch watch) {
    Problem problem = basis.problem;
    ResidualArcs arcs = new ResidualArcs(problem);
    double typical = typicalCost(problem);
    boolean flipped = false;
    for (int k = 0; k < problem.columns; k++) {
      if (basis.state[k] != State.BASIC && !problem.isFixed(k)) {
        flipped |= open(basis, arcs, k, typical);
        watch.spend(1);
      }
    }
    if (flipped) {
      BasicSolution.compute(basis);
    }
    return arcs;
  }

  private static boolean open(Basis basis, ResidualArcs arcs, int k, double typical) {
    Problem problem = basis.problem;
    boolean flips = basis.isAttractive(k) && canFlip(problem, k);
    if (flips) {
      basis.state[k] = (byte) -basis.state[k];
    }
    if (problem.tail[k] != problem.nodes) {
      double cost = problem.cost[k];
      double reduced = problem.reducedCost(k, basis.potential);
      int direction = basis.state[k];
      if (direction == State.FREE) {
        arcs.open(k, 1, cost - reduced);
        arcs.open(k, -1, cost - reduced);
      } else {
        double nudge = PERTURBATION * Math.min(typical, typical / 100 + Math.abs(cost)) * noise(k);
        arcs.open(
            k, direction, (direction * reduced < 0 ? cost - reduced : cost) + direction * nudge);
      }
    }
    return flips;
  }

  /** Returns the geometric mean of a sample of the costs that are not 0. */
  private static double typicalCost(Problem problem) {
    long exponents = 0;
    int count = 0;
    for (int k = 0; k < problem.columns; k += 1 + (int) (noise(k) * (problem.columns >> 10))) {
      if (problem.cost[k] != 0) {
        exponents += Math.getExponent(problem.cost[k]);
        count++;
      }
    }
    return Math.scalb(1.0, (int) (exponents / Math.max(1, count)));
  }

  /** Returns a number from 0 to 1 that looks random but depends on the column alone. */
  private static double noise(int k) {
    long bits = (k + 1) * 0x9E3779B97F4A7C15L;
    return ((bits ^ bits >>> 29) * 0xBF58476D1CE4E5B9L >>> 11) * 0x1p-53;
  }
}
