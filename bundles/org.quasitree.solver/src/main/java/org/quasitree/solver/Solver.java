package org.quasitree.solver;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.strategy.Plan;
import org.quasitree.solver.strategy.Strategy;
import org.quasitree.solver.verify.Answer;
import org.quasitree.solver.verify.Optimum;

/**
 * Solves generalized networks. A solver is an immutable set of options, which any number of threads
 * may use at once. The same options and network give the same answer, bit for bit.
 */
public final class Solver {
  private final Method method;
  private final @Nullable Duration timeLimit;
  private final Monitor monitor;
  private final @Nullable WarmStart start;

  /** Makes a solver that chooses its own method and has no time limit. */
  public Solver() {
    this(Method.AUTOMATIC, null, Monitor.NONE, null);
  }

  private Solver(
      Method method, @Nullable Duration timeLimit, Monitor monitor, @Nullable WarmStart start) {
    this.method = method;
    this.timeLimit = timeLimit;
    this.monitor = monitor;
    this.start = start;
  }

  /** Returns a solver like this one that uses the given method. */
  public Solver withMethod(Method value) {
    return new Solver(value, timeLimit, monitor, start);
  }

  /** Returns a solver like this one that stops each solve after the given time. */
  public Solver withTimeLimit(Duration value) {
    return new Solver(method, value, monitor, start);
  }

  /** Returns a solver like this one that reports to the monitor and obeys it. */
  public Solver withMonitor(Monitor value) {
    return new Solver(method, timeLimit, value, start);
  }

  /** Returns a solver like this one that starts from an earlier basis. */
  public Solver withStart(WarmStart value) {
    return new Solver(method, timeLimit, monitor, value);
  }

  /** Solves a network and verifies the answer. */
  public Solution solve(Network network) {
    return solve(network, Plan.of(method));
  }

  /** Solves by a given plan, so that tests can reach each one with any network. */
  Solution solve(Network network, Plan plan) {
    Watch watch = new Watch(monitor, allowedNanos());
    try {
      watch.poll();
      WarmStart warm = start;
      Strategy strategy = new Strategy(network, plan, watch);
      Answer answer = strategy.solve(warm == null ? null : warm.basisFor(network, watch));
      Statistics statistics = new Statistics(watch.pivots(), watch.seconds());
      return answer instanceof Optimum optimum
          ? new Optimal(network, statistics, optimum, strategy.verifiedBasis())
          : withoutOptimum(network, answer, statistics);
    } catch (Watch.Stop stop) {
      return new Stopped(network, new Statistics(watch.pivots(), watch.seconds()), stop.timedOut);
    }
  }

  private long allowedNanos() {
    Duration limit = timeLimit;
    return limit == null ? Long.MAX_VALUE : TimeUnit.NANOSECONDS.convert(limit);
  }

  private static Solution withoutOptimum(Network network, Answer answer, Statistics statistics) {
    if (answer instanceof Answer.NoFlow proof) {
      return new Infeasible(network, statistics, proof.weights());
    }
    if (answer instanceof Answer.Ray ray) {
      return new Unbounded(network, statistics, ray.flows(), ray.rates());
    }
    return new Failed(network, statistics, ((Answer.Refuted) answer).reason());
  }
}
