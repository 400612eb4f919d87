package org.quasitree.solver.precise;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.quasitree.model.Network;
import org.quasitree.solver.primal.PivotObserver;
import org.quasitree.solver.primal.PrimalSimplex;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Answer;
import org.quasitree.solver.verify.Verifier;

/**
 * The primal simplex with nothing carried from one pivot to the next but the columns' states. It
 * mends one violated bound at a time, so that a proof of infeasibility holds no unrelated terms,
 * and then lowers the cost.
 */
public final class PreciseSimplex {
  /** A step in 32 digits, in steps of ordinary arithmetic. */
  static final int WORK = 20;

  private static final int NONE = -1;
  private static final int PIVOTS_PER_COLUMN = 50;
  private static final int DEGENERATE_BEFORE_BLAND = 30;

  /** When so many pivots have lowered the cost, there may be many more: the fast method goes on. */
  private static final List<Integer> HANDOVERS = List.of(4, 16, 64, 256);

  /** After so many returns from phase 2 to phase 1, even a violation by rounding is mended. */
  private static final int RELAPSES = 10;

  private final Network network;
  private final Problem problem;
  private final byte[] states;
  private final Watch watch;
  private final Leeway leeway;
  private int improvements;
  private int degenerateRun;
  private int relapses;
  private boolean wasFeasible;

  private PreciseSimplex(Network network, byte[] states, Watch watch) {
    this.network = network;
    this.states = states;
    this.watch = watch;
    problem = Problem.of(network);
    leeway = new Leeway(network, problem, states);
  }

  /** Solves from these states, and leaves the final ones in their place. */
  public static Answer solve(Network network, byte[] states, Watch watch) {
    PreciseSimplex simplex = new PreciseSimplex(network, states, watch);
    for (long left = PIVOTS_PER_COLUMN * (states.length + 20L); left > 0; left--) {
      Optional<Answer> answer = simplex.iterate();
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    return new Answer.Refuted("the simplex makes no progress");
  }

  private Optional<Answer> iterate() {
    Basis basis = Factorization.of(problem, states);
    watch.spend(problem.columns);
    WideBasis wide = new WideBasis(network, basis);
    watch.spend((long) WORK * problem.nodes);
    int violated = NONE;
    for (int node = 0; node < problem.nodes; node++) {
      if (!Double.isFinite(wide.value[node].value())) {
        return Optional.of(Answer.Refuted.tooLarge("a flow"));
      }
      if (violation(wide, node) != 0
          && (violated == NONE || basis.column[node] < basis.column[violated])) {
        violated = node;
      }
    }
    relapses += wasFeasible && violated != NONE ? 1 : 0;
    wasFeasible = violated == NONE;
    return violated == NONE ? improve(wide) : mend(wide, violated);
  }

  private Optional<Answer> mend(WideBasis wide, int node) {
    if (leeway.closeAll(wide, each -> violation(wide, each))) {
      return Optional.empty();
    }
    int column = wide.basis.column[node];
    double violation = violation(wide, node);
    Optional<WidePath> path = choose(wide, k -> k == column ? Math.signum(violation) : 0);
    if (path.isPresent()) {
      pivot(wide, path.get());
      return Optional.empty();
    }
    double[] weights = Arrays.copyOf(wide.rounded().potential, problem.nodes);
    Answer answer = verify(wide.basis, new Verdict.Infeasible(weights));
    if (answer instanceof Answer.Refuted && leeway.closeGap(weights, Math.abs(violation))) {
      return Optional.empty();
    }
    return Optional.of(answer);
  }

  private Optional<Answer> improve(WideBasis wide) {
    Optional<WidePath> chosen = choose(wide, k -> problem.cost[k]);
    if (chosen.isEmpty()) {
      Answer tidy = verify(wide.tidied(), new Verdict.Optimal());
      return Optional.of(
          tidy instanceof Answer.Refuted ? verify(wide.rounded(), new Verdict.Optimal()) : tidy);
    }
    if (HANDOVERS.contains(++improvements)) {
      new PrimalSimplex(wide.tidied(), false, watch, PivotObserver.NONE).optimize();
      return Optional.empty();
    }
    WidePath path = chosen.get();
    if (pivot(wide, path)) {
      return Optional.empty();
    }
    double[] rates = new double[problem.columns];
    rates[path.entering] = path.direction;
    path.steps.forEach(step -> rates[step.column()] = step.rate().value());
    Answer answer = verify(wide.rounded(), new Verdict.Unbounded(rates));
    if (answer instanceof Answer.Refuted && leeway.level(path)) {
      return Optional.empty();
    }
    return Optional.of(answer);
  }

  private Answer verify(Basis basis, Verdict verdict) {
    return Verifier.verifyPrecise(network, basis, verdict);
  }

  private Optional<WidePath> choose(WideBasis wide, IntToDoubleFunction cost) {
    return WidePricing.choose(wide, cost, degenerateRun > DEGENERATE_BEFORE_BLAND, watch);
  }

  /** Makes the ratio test and changes the states. Returns false if nothing blocks the path. */
  private boolean pivot(WideBasis wide, WidePath path) {
    int leaving = path.entering;
    byte rest = (byte) -path.direction;
    double range = problem.upper[leaving] - problem.lower[leaving];
    Wide shortest =
        Double.isFinite(range)
            ? Wide.of(problem.upper[leaving]).minus(Wide.of(problem.lower[leaving]))
            : null;
    for (WidePath.Step step : path.steps) {
      double violation = violation(wide, step.node());
      boolean rises = step.rate().value() > 0;
      byte met = (violation == 0 ? rises : violation > 0) ? State.UPPER : State.LOWER;
      double bound = problem.restingValue(step.column(), met);
      if (Double.isInfinite(bound) || violation != 0 && rises == violation > 0) {
        continue;
      }
      Wide room = Wide.of(bound).minus(wide.value[step.node()]);
      Wide ratio = room.over(step.rate());
      if (ratio.value() < 0 || room.size() <= Wide.NOISE * wide.valueScale[step.node()]) {
        ratio = Wide.ZERO;
      }
      double longer = shortest == null ? -1 : ratio.minus(shortest).value();
      if (longer < 0 || longer == 0 && step.column() < leaving) {
        shortest = ratio;
        leaving = step.column();
        rest = met;
      }
    }
    if (shortest == null) {
      return false;
    }
    degenerateRun = shortest.value() == 0 ? degenerateRun + 1 : 0;
    states[path.entering] = State.BASIC;
    states[leaving] = rest;
    watch.pivot(0);
    return true;
  }

  /** Returns how far a node's basic column lies above its bounds; negative if below them. */
  private double violation(WideBasis wide, int node) {
    double allowed = Wide.NOISE * wide.valueScale[node];
    if (relapses < RELAPSES) {
      allowed = Math.max(allowed, wide.rounding(node));
    }
    double over = wide.value[node].above(wide.basis.high[node]);
    double under = wide.value[node].above(wide.basis.low[node]);
    return over > allowed ? over : under < -allowed ? under : 0;
  }
}
