package org.quasitree.solver.strategy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.dual.DualSimplex;
import org.quasitree.solver.dual.DualStart;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;

/**
 * Solves the earlier and the later half of the nodes at once, on two threads, and joins their
 * bases. That pays where few columns cross between them, as in a model of many periods. Neither
 * half reads what the other writes, so the result does not depend on timing.
 */
final class Halves {
  private static final int FEWEST_COLUMNS = 20_000;

  /** At most one column in so many may cross. */
  private static final int CROSSING = 500;

  private static final long POLL_NANOS = 200_000;

  private Halves() {}

  static boolean pay(Problem problem) {
    if (problem.columns < FEWEST_COLUMNS) {
      return false;
    }
    int middle = problem.nodes / 2;
    int allowed = problem.columns / CROSSING;
    for (int k = 0; k < problem.columns && allowed >= 0; k++) {
      int head = problem.head[k];
      allowed -= head != problem.nodes && problem.tail[k] < middle != head < middle ? 1 : 0;
    }
    return allowed >= 0;
  }

  /** Returns the joined basis, with its values and potentials. */
  static Basis solve(Problem problem, Watch watch) {
    watch.begin("pivoting");
    byte[] states = new byte[problem.columns];
    for (int k = 0; k < states.length; k++) {
      states[k] = problem.restingState(k);
    }
    AtomicBoolean abandoned = new AtomicBoolean();
    Monitor follower =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return abandoned.get();
          }
        };
    Watch other = new Watch(follower, Long.MAX_VALUE);
    int middle = problem.nodes / 2;
    CompletableFuture<?> later =
        CompletableFuture.runAsync(
            () -> solve(new Part(problem, middle, problem.nodes), other, states),
            Halves::startThread);
    try {
      solve(new Part(problem, 0, middle), watch, states);
      while (!later.isDone()) {
        LockSupport.parkNanos(POLL_NANOS);
        watch.poll();
      }
      later.join();
    } catch (CompletionException e) {
      // The caller knows what to say about running out of memory.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    } finally {
      abandoned.set(true);
    }
    watch.countPivots(other.pivots());
    // The crossing columns go to the bounds that they now favour, and the dual mends the seam.
    Basis joined = Factorization.of(problem, states);
    DualSimplex.solve(joined, watch);
    Factorization.refresh(joined);
    return joined;
  }

  private static void solve(Part part, Watch watch, byte[] states) {
    Basis basis = DualStart.basis(part.problem);
    DualSimplex.solve(basis, watch);
    part.copyStates(basis.state, states);
  }

  private static void startThread(Runnable work) {
    Thread thread = new Thread(work, "Quasitree solver");
    thread.setDaemon(true);
    thread.start();
  }
}
