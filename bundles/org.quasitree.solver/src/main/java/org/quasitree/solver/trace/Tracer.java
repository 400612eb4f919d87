package org.quasitree.solver.trace;

import org.quasitree.model.Network;
import org.quasitree.solver.Method;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.primal.SlackStart;
import org.quasitree.solver.primal.TwoPhase;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;

/** Runs the primal simplex on a network as it is written, and shows each pivot to a listener. */
public final class Tracer {
  private Tracer() {}

  /**
   * Makes the pivots that a solve by this method makes from a cold start.
   *
   * @param method {@link Method#PRIMAL_LINKED} or {@link Method#PRIMAL_THREAD}
   * @return false if the listener cancelled
   */
  public static boolean trace(Network network, Method method, PivotListener listener) {
    Problem problem = Problem.of(network);
    Basis basis = SlackStart.basis(problem);
    Watch watch =
        new Watch(
            new Monitor() {
              @Override
              public boolean isCancelled() {
                return listener.isCancelled();
              }
            },
            Long.MAX_VALUE);
    try {
      Recorder recorder = new Recorder(network, basis, listener, watch);
      TwoPhase.solve(basis, method == Method.PRIMAL_THREAD, watch, recorder);
      return true;
    } catch (Watch.Stop stop) {
      return false;
    }
  }
}
