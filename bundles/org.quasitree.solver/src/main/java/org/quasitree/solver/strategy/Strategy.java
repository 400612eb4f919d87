package org.quasitree.solver.strategy;

import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.Method;
import org.quasitree.solver.primal.PivotObserver;
import org.quasitree.solver.primal.SlackStart;
import org.quasitree.solver.primal.TwoPhase;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Answer;
import org.quasitree.solver.verify.Verifier;

/** Takes a network to a verified answer. */
public final class Strategy {
  private Strategy() {}

  /**
   * Solves a network.
   *
   * @param start the state of each arc and slack from which to start, if any
   */
  public static Answer solve(Network network, Method method, byte @Nullable [] start, Watch watch) {
    Problem problem = Problem.of(network);
    Basis basis = Factorization.of(problem, start != null ? start : SlackStart.states(problem));
    boolean threaded = method == Method.PRIMAL_THREAD;
    Verdict verdict = TwoPhase.solve(basis, threaded, watch, PivotObserver.NONE);
    watch.begin("verifying");
    Answer answer = Verifier.verify(network, basis, verdict);
    return answer instanceof Answer.Refuted refuted
        ? Recovery.from(network, basis.state, refuted, threaded, watch)
        : answer;
  }
}
