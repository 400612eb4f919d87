package org.quasitree.solver;

/** How a network is solved. Every method gives the same status and objective. */
public enum Method {
  /** The solver chooses: presolve, then the primal or the dual simplex. By far the fastest. */
  AUTOMATIC,
  /** Currin's primal simplex on a double-linked tree, without presolve. */
  PRIMAL_LINKED,
  /** Currin's primal simplex on a thread successor array, without presolve. */
  PRIMAL_THREAD
}
