package org.quasitree.solver.strategy;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.solver.Monitor;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;

/**
 * Runs two methods at once, and takes the outcome of the one that needs less <em>counted</em> work.
 * Each gives up once it has done more than the other took, so neither the clock nor the number of
 * cores has a say in the answer.
 */
final class Race {
  private static final long POLL_MILLIS = 5;

  /** The least work with which a method has finished. */
  private final AtomicLong record = new AtomicLong(Long.MAX_VALUE);

  private final Watch watch;

  private Race(Watch watch) {
    this.watch = watch;
  }

  /** Solves a problem. The outcome's basis may belong to a copy of it. */
  static Outcome run(Problem problem, Start first, Start second, Watch watch) {
    return new Race(watch).run(problem, first, second);
  }

  private Outcome run(Problem problem, Start first, Start second) {
    Entrant here = new Entrant(first, problem, true);
    Entrant there = new Entrant(second, new Problem(problem), false);
    FutureTask<Boolean> task = new FutureTask<>(there, true);
    Thread thread = new Thread(task, "Quasitree solver");
    thread.setDaemon(true);
    thread.start();
    try {
      here.run();
      await(task);
    } catch (Watch.Stop stop) {
      watch.include(here.total);
      throw stop;
    } finally {
      record.set(-1);
    }
    boolean won = here.outcome != null && (there.outcome == null || here.work() <= there.work());
    Entrant winner = won ? here : there;
    watch.include(winner.total);
    watch.log(
        new StringBuilder(winner.start.words)
            .append(" finished with less work than ")
            .append((won ? there : here).start.words)
            .append(": ")
            .append(winner.total.pivots())
            .append(" pivots")
            .toString());
    Outcome outcome = winner.outcome;
    if (outcome == null) {
      throw new IllegalStateException("both methods gave up");
    }
    return outcome;
  }

  private void await(FutureTask<Boolean> task) {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
          return;
        } catch (TimeoutException e) {
          watch.poll();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } catch (ExecutionException e) {
      // The caller knows what to say about running out of memory.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private final class Entrant implements Runnable {
    final Start start;

    /** What it has counted, once it has ended. */
    final Watch total = new Watch(Monitor.NONE, Long.MAX_VALUE);

    @Nullable Outcome outcome;
    private final Problem problem;

    /** Whether it runs on the thread that asked, the only one that may call the monitor. */
    private final boolean reports;

    Entrant(Start start, Problem problem, boolean reports) {
      this.start = start;
      this.problem = problem;
      this.reports = reports;
    }

    long work() {
      return start.score(problem, total);
    }

    @Override
    public void run() {
      // Made on this thread, so that the two counters never share a line of the processor's cache.
      Referee referee = new Referee(this);
      try {
        referee.counted.begin("pivoting");
        outcome = start.solve(problem, referee.counted);
        // If the record changes between these two lines, the rival has finished too.
        long known = record.get();
        record.compareAndSet(known, Math.min(known, start.score(problem, referee.counted)));
      } catch (Watch.Stop stop) {
        if (!referee.beaten) {
          throw stop;
        }
      } finally {
        total.include(referee.counted);
      }
    }
  }

  /** Stops an entrant that can no longer win. */
  private final class Referee implements Monitor {
    final Watch counted = new Watch(this, Long.MAX_VALUE);
    boolean beaten;
    private final Entrant entrant;

    Referee(Entrant entrant) {
      this.entrant = entrant;
    }

    @Override
    public boolean isCancelled() {
      beaten = entrant.start.score(entrant.problem, counted) > record.get();
      return beaten;
    }

    @Override
    public void progress(String activity, long pivots) {
      if (entrant.reports) {
        watch.poll(activity, pivots);
      }
    }
  }
}
