package org.quasitree.solver.simplex;

/** What a method claims when it ends. Nothing is reported before the claim has been verified. */
public sealed interface Verdict {
  /** The basis is optimal. */
  record Optimal() implements Verdict {}

  /** These node weights prove that no flow is feasible. */
  record Infeasible(double[] weights) implements Verdict {}

  /** The basis is feasible, and the columns can change at these rates for ever. */
  record Unbounded(double[] rates) implements Verdict {}

  /** The method makes no more progress. */
  record Stalled() implements Verdict {}
}
