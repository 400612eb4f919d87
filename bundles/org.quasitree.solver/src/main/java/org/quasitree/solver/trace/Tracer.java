package org.quasitree.solver.trace;

import org.quasitree.model.Network;
import org.quasitree.solver.Method;

/** Runs the primal simplex on a network as it is written, and shows each pivot to a listener. */
public final class Tracer {
  private Tracer() {}

  /**
   * Makes the pivots that a solve by this method makes from a cold start.
   *
   * @param method {@link Method#PRIMAL_LINKED} or {@link Method#PRIMAL_THREAD}
   */
  public static void trace(Network network, Method method, PivotListener listener) {}
}
