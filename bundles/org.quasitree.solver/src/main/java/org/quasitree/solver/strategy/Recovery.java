package org.quasitree.solver.strategy;

import org.quasitree.model.Network;
import org.quasitree.solver.primal.PivotObserver;
import org.quasitree.solver.primal.TwoPhase;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Answer;
import org.quasitree.solver.verify.Verifier;

/** Goes on after an answer has failed verification. */
final class Recovery {
  private static final int REBUILDS = 3;

  private Recovery() {}

  /** Rebuilds the basis from its states, and pivots on from there. */
  static Answer from(
      Network network, byte[] states, Answer.Refuted refuted, boolean threaded, Watch watch) {
    Problem problem = Problem.of(network);
    Answer answer = refuted;
    for (int round = 0; round < REBUILDS && answer instanceof Answer.Refuted; round++) {
      Basis basis = Factorization.of(problem, states);
      Verdict verdict = TwoPhase.solve(basis, threaded, watch, PivotObserver.NONE);
      answer = Verifier.verify(network, basis, verdict);
    }
    return answer;
  }
}
