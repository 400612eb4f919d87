package org.quasitree.solver.strategy;

import org.quasitree.solver.Method;

/**
 * The ways to a first optimal basis. Users choose among the first and the last two; the others let
 * tests take a small network down the paths that {@link #AUTOMATIC} keeps for large ones.
 */
public enum Recipe {
  /** Presolve if the {@link Census} finds a reason, and a {@link Race} if the problem is large. */
  AUTOMATIC,
  /** The dual simplex from prices of 0, on the network as it is written. */
  DUAL,
  /** The dual simplex from flat prices. */
  FLAT_DUAL,
  /** The dual simplex from estimated prices. */
  ESTIMATED_DUAL,
  /** The primal-dual method if there are no gains, and else the dual simplex. */
  PRIMAL_DUAL,

  /** Two methods at once. */
  RACE,
  /** The dual simplex from prices of 0, after presolve. */
  PRESOLVED_DUAL,
  /** The dual simplex from estimated prices, after presolve. */
  PRESOLVED_ESTIMATE,
  /** The primal simplex after presolve. */
  PRESOLVED_PRIMAL,
  /** The two-phase primal simplex on the double-linked tree. */
  LINKED,
  /** The two-phase primal simplex on the thread array. */
  THREAD;

  public static Recipe of(Method method) {
    return switch (method) {
      case AUTOMATIC -> AUTOMATIC;
      case PRIMAL_LINKED -> LINKED;
      case PRIMAL_THREAD -> THREAD;
    };
  }

  /** Returns the reason to presolve that the recipe itself gives, or nothing. */
  String presolves() {
    return switch (this) {
      case PRESOLVED_DUAL, PRESOLVED_ESTIMATE, PRESOLVED_PRIMAL -> "it was asked for";
      default -> "";
    };
  }
}
