package org.quasitree.solver.batch;

import java.util.SplittableRandom;
import org.quasitree.solver.primal.PivotObserver;
import org.quasitree.solver.primal.PrimalSimplex;
import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;
import org.quasitree.solver.simplex.Verdict;
import org.quasitree.solver.simplex.Watch;

/**
 * The primal simplex without its large subtrees. It prices a batch of attractive columns, pivots on
 * a {@link Contraction} of the basis until none of them is attractive, and expands the result. A
 * pivot then walks a tree about as large as the batch, however large the network.
 */
public final class BatchedPrimal {
  /** After so many batches in a row that move no flow, the values are perturbed. */
  private static final int PATIENCE = 8;

  /** The work of contracting and expanding. */
  private static final int BATCH_WORK = 5000;

  private final Basis basis;
  private final Problem problem;
  private final Watch watch;
  private final LazyPotentials potentials;
  private final Contraction contraction;
  private final PrimalSimplex simplex;
  private int cursor;
  private boolean perturbed;

  /** Pricing stops here, since the slacks at the far end are mostly fixed. */
  private int end;

  private BatchedPrimal(Basis basis, Watch watch) {
    this.basis = basis;
    this.watch = watch;
    problem = basis.problem;
    potentials = new LazyPotentials(basis);
    contraction = new Contraction(basis);
    simplex = new PrimalSimplex(contraction.small, false, watch, PivotObserver.NONE);
    end = problem.columns;
    while (end > 0 && problem.isFixed(end - 1)) {
      end--;
    }
  }

  /**
   * Improves a feasible basis as far as it can, and leaves it linked but in need of fresh values
   * and potentials. It stops short where the cost is unbounded.
   *
   * @return true if the basis was optimal already, and so is untouched
   */
  public static boolean improve(Basis basis, Watch watch) {
    long before = watch.pivots();
    BatchedPrimal primal = new BatchedPrimal(basis, watch);
    return primal.run() && watch.pivots() == before && !primal.perturbed;
  }

  private boolean run() {
    long idle = 0;
    int stalled = 0;
    for (long left = 100L + problem.columns; left > 0 && idle < end; left--) {
      int priced = price();
      watch.spend(priced);
      if (contraction.isEmpty()) {
        break;
      }
      long before = watch.pivots();
      long work = watch.work();
      contraction.contract();
      Verdict verdict = simplex.optimize();
      // The primal's walks take twice as long as the dual's reading, which it may be racing.
      watch.spend(BATCH_WORK + watch.work() - work);
      stalled = contraction.expand() ? 0 : stalled + 1;
      if (stalled == PATIENCE) {
        perturb();
      }
      if (watch.pivots() > before) {
        potentials.invalidate();
      }
      if (!(verdict instanceof Verdict.Optimal)) {
        return false;
      }
      idle = watch.pivots() == before ? idle + priced : 0;
    }
    return true;
  }

  /**
   * Moves each basic value that lies on a bound a little way inside, as if the demands had changed.
   * Fresh values undo that, and the dual simplex mends whatever is then infeasible.
   */
  private void perturb() {
    SplittableRandom draws = new SplittableRandom(watch.pivots());
    for (int node = 0; node < basis.root; node++) {
      double x = basis.value[node];
      double size = Math.min(basis.high[node] - basis.low[node], 1 + Math.abs(x));
      double nudge = Tolerances.PERTURBATION * size * (1 + draws.nextDouble());
      basis.value[node] += x <= basis.low[node] ? nudge : x >= basis.high[node] ? -nudge : 0;
    }
    perturbed = true;
  }

  /** Fills the batch from the columns that come next, and returns how many it looked at. */
  private int price() {
    int seen = 0;
    while (seen < end && !contraction.isFull()) {
      int from = cursor < end ? cursor : 0;
      int to = Math.min(end, from + end - seen);
      cursor = nextAttractive(from, to);
      if (cursor < to) {
        contraction.add(cursor++);
      }
      seen += cursor - from;
    }
    return seen;
  }

  /** Returns the first attractive column of a range, or the range's end. */
  private int nextAttractive(int from, int to) {
    byte[] states = basis.state;
    int[] tails = problem.tail;
    int[] heads = problem.head;
    double[] tailEntries = problem.tailEntry;
    double[] headEntries = problem.headEntry;
    double[] costs = problem.cost;
    for (int k = from; k < to; k++) {
      double atTail = tailEntries[k] * potentials.of(tails[k]);
      double atHead = headEntries[k] * potentials.of(heads[k]);
      double reduced = costs[k] - atTail - atHead;
      double slope = states[k] == State.FREE ? -Math.abs(reduced) : states[k] * reduced;
      if (slope < 0
          && slope < -2 * Tolerances.OPTIMALITY * (Math.abs(atTail) + Math.abs(atHead))
          && !problem.isFixed(k)) {
        return k;
      }
    }
    return to;
  }
}
