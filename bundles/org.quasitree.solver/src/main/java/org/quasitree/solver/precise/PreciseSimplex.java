package org.quasitree.solver.precise;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.quasitree.model.Network;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;
import org.quasitree.solver.verify.Answer;
import org.quasitree.solver.verify.Verifier;

/**
 * The primal simplex with nothing carried from one pivot to the next but the columns' states. It
 * mends one violated bound at a time, so that a proof of infeasibility holds no unrelated terms,
 * and then lowers the cost.
 *
 * <p>Some networks are infeasible, or unbounded, by too little for a proof to show it. The amount
 * that is missing is then below a billionth of the largest term of that proof, so that one limit or
 * cost is moved by as much, well within the promised accuracy, and the method goes on.
 */
public final class PreciseSimplex {
  /** A step in 32 digits, in steps of ordinary arithmetic. */
  static final int WORK = 20;

  private static final int NONE = -1;
  private static final int PIVOTS_PER_COLUMN = 50;
  private static final int DEGENERATE_BEFORE_BLAND = 30;

  /** A violation from rounding in the model's own numbers is let be, unless it is over this. */
  private static final double HARMLESS = 1e-9;

  /** After so many returns from phase 2 to phase 1, no violation is let be. */
  private static final int RELAPSES = 10;

  private final Network network;
  private final Problem problem;
  private final byte[] states;
  private final Watch watch;
  private int degenerateRun;
  private int relapses;
  private boolean wasFeasible;

  private PreciseSimplex(Network network, byte[] states, Watch watch) {
    this.network = network;
    this.states = states;
    this.watch = watch;
    problem = Problem.of(network);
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
    WideBasis wide = new WideBasis(basis);
    watch.spend((long) WORK * problem.nodes);
    int violated = NONE;
    for (int node = 0; node < problem.nodes; node++) {
      if (!Double.isFinite(wide.value[node].value())) {
        return Optional.of(new Answer.Refuted("a flow is too large to be represented"));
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
    int column = wide.basis.column[node];
    double violation = violation(wide, node);
    Optional<WidePath> path = choose(wide, k -> k == column ? Math.signum(violation) : 0);
    if (path.isPresent()) {
      pivot(wide, path.get());
      return Optional.empty();
    }
    double[] weights = Arrays.copyOf(wide.rounded().potential, problem.nodes);
    Answer answer = Verifier.verify(network, wide.basis, new Verdict.Infeasible(weights));
    if (answer instanceof Answer.Refuted && widen(weights, Math.abs(violation))) {
      return Optional.empty();
    }
    return Optional.of(answer);
  }

  /** Closes the gap at the node with the largest weighted amount, if there is one. */
  private boolean widen(double[] weights, double gap) {
    int widest = NONE;
    double largest = 0;
    for (int end = 0; end < 2 * problem.columns; end++) {
      int k = end / 2;
      boolean isArc = k < network.arcCount();
      int node = !isArc ? problem.tail[k] : end % 2 == 0 ? network.tail(k) : network.head(k);
      double entry = !isArc ? 1 : end % 2 == 0 ? network.draw(k) : network.gain(k);
      double amount =
          node == Network.OUTSIDE
              ? 0
              : Math.abs(weights[node] * entry * problem.restingValue(k, states[k]));
      if (amount > largest) {
        largest = amount;
        widest = node;
      }
    }
    if (widest == NONE) {
      return false;
    }
    int slack = problem.slack(widest);
    double shift = Math.nextUp(gap / Math.abs(weights[widest]));
    if (weights[widest] > 0) {
      problem.lower[slack] = Math.nextDown(problem.lower[slack] - shift);
    } else {
      problem.upper[slack] = Math.nextUp(problem.upper[slack] + shift);
    }
    return true;
  }

  private Optional<Answer> improve(WideBasis wide) {
    Optional<WidePath> chosen = choose(wide, k -> problem.cost[k]);
    if (chosen.isEmpty()) {
      return Optional.of(Verifier.verifyPrecise(network, wide.rounded()));
    }
    WidePath path = chosen.get();
    if (pivot(wide, path)) {
      return Optional.empty();
    }
    double[] rates = new double[problem.columns];
    rates[path.entering] = path.direction;
    path.steps.forEach(step -> rates[step.column()] = step.rate().value());
    Answer answer = Verifier.verify(network, wide.rounded(), new Verdict.Unbounded(rates));
    if (answer instanceof Answer.Refuted && -path.slope < Tolerances.BALANCE * path.largestTerm) {
      double level = problem.cost[path.dearest] - path.slope / path.dearestRate;
      problem.cost[path.dearest] = path.dearestRate > 0 ? Math.nextUp(level) : Math.nextDown(level);
      return Optional.empty();
    }
    return Optional.of(answer);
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
    double scale = wide.valueScale[node];
    double allowed = Wide.NOISE * scale;
    if (relapses < RELAPSES) {
      allowed = Math.max(allowed, Math.min(Tolerances.ROUNDING * scale, HARMLESS));
    }
    double over = wide.value[node].above(wide.basis.high[node]);
    double under = wide.value[node].above(wide.basis.low[node]);
    return over > allowed ? over : under < -allowed ? under : 0;
  }
}
