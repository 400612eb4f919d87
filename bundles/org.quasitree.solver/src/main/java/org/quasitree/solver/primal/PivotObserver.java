package org.quasitree.solver.primal;

/** Is told of each pivot of a {@link PrimalSimplex}, whose basis it may read. */
public interface PivotObserver {
  PivotObserver NONE = new PivotObserver() {};

  /** A phase starts, with its potentials in place. */
  default void phaseStarted(int phase, PrimalSimplex simplex) {}

  /** The entering column is chosen, and nothing has changed yet. */
  default void entering(int column, double step) {}

  /** The entering column has run to its other bound. */
  default void flipped() {}

  /**
   * The entering column has replaced a basic one.
   *
   * @param splitCycle whether the leaving column was a cycle, or on one
   * @param tree begins with the nodes of the tree that moved, in pre-order
   */
  default void exchanged(int leaving, boolean splitCycle, int[] tree, int size) {}
}
