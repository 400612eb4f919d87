package org.quasitree.solver.trace;

/** Watches the primal simplex. Each call copies the whole basis, so it suits small networks. */
public interface PivotListener {
  /** Gives the basis from which a phase starts, with that phase's potentials. */
  void phaseStarted(int phase, BasisSnapshot basis);

  /** Gives a pivot that has been made. */
  void pivoted(Pivot pivot);

  /** Returns whether the solve should stop; asked after every pivot. */
  default boolean isCancelled() {
    return false;
  }
}
