package org.quasitree.solver.presolve;

import java.util.Arrays;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;
import org.quasitree.solver.simplex.Watch;

/**
 * Removes fixed columns, nodes that meet at most two columns, and nodes whose potential is set by a
 * one-ended column that can never reach a bound. Then it contracts the {@link ImpliedFreeArcs}. It
 * rewrites the problem in place.
 *
 * <p>A removal that would show the problem infeasible is not made, so that the simplex finds the
 * proof.
 */
final class Reductions {
  /** A node of more than this degree is read only so many times, however often it changes. */
  private static final int HUB_DEGREE = 32;

  private static final int HUB_READS = 16;

  /** Merging across a steeper change of unit than 2 to this power risks overflow down a chain. */
  static final int STEEPEST_MERGE = 40;

  final Problem problem;
  final boolean[] columnGone;
  final boolean[] nodeGone;
  final Merges merges = new Merges();

  /** The state of each column that is gone, other than by a merge. */
  final byte[] state;

  Incidence incidence;

  private final Watch watch;
  private final int[] pending;
  private final boolean[] isPending;
  private final int[] reads;
  private int pendingCount;
  private boolean[] dear;

  Reductions(Problem problem, Watch watch) {
    this.problem = problem;
    this.watch = watch;
    columnGone = new boolean[problem.columns];
    nodeGone = new boolean[problem.nodes];
    state = new byte[problem.columns];
    pending = new int[problem.nodes];
    reads = new int[problem.nodes];
    isPending = new boolean[problem.nodes];
    dear = new boolean[problem.columns];
    for (int k = 0; k < problem.columns; k++) {
      prepare(k);
    }
    watch.poll();
    incidence = new Incidence(problem, columnGone);
    watch.poll();
  }

  void run() {
    sweep();
    dear = DearColumns.find(problem, columnGone);
    sweep();
    if (ImpliedFreeArcs.contract(this, dear)) {
      watch.poll();
      incidence = new Incidence(problem, columnGone);
    }
  }

  /** Drops a bound that is too far off to matter, and a column that is fixed. */
  private void prepare(int k) {
    double lower = problem.lower[k];
    double upper = problem.upper[k];
    state[k] = problem.restingState(k);
    if (lower == upper) {
      columnGone[k] = true;
      charge(k, lower);
    } else if (upper >= Problem.FAR && upper > 1e3 * Math.abs(lower)) {
      problem.upper[k] = Double.POSITIVE_INFINITY;
    } else if (-lower >= Problem.FAR && -lower > 1e3 * Math.abs(upper)) {
      problem.lower[k] = Double.NEGATIVE_INFINITY;
    }
  }

  private void sweep() {
    for (int node = problem.nodes - 1; node >= 0; node--) {
      revisit(node);
    }
    while (pendingCount > 0) {
      // A node that is asked for again waits for the next round, so a hub is read once a round.
      int[] round = Arrays.copyOf(pending, pendingCount);
      pendingCount = 0;
      for (int i = round.length - 1; i >= 0; i--) {
        isPending[round[i]] = false;
        reduce(round[i]);
      }
    }
  }

  private void reduce(int node) {
    if (nodeGone[node] || incidence.degree(node) > HUB_DEGREE && ++reads[node] > HUB_READS) {
      return;
    }
    int count = 0;
    int first = -1;
    int second = -1;
    int open = -1;
    for (int i = incidence.start[node]; i < incidence.end[node]; i++) {
      int k = incidence.column[i];
      if (!dear[k]) {
        second = first;
        first = k;
        count++;
        if (problem.head[k] == problem.nodes
            && problem.upper[k] - problem.lower[k] == Double.POSITIVE_INFINITY
            && (open < 0 || problem.isFree(k))) {
          open = k;
        }
      }
    }
    watch.spend(incidence.degree(node));
    if (count == 0 && problem.demand[node] == 0) {
      state[problem.slack(node)] = State.BASIC;
      removeNode(node);
    } else if (count == 1) {
      removeLeaf(node, first);
    } else if (count == 2) {
      mergeInSeries(node, first, second);
    } else if (open >= 0 && staysWithinBounds(node, open)) {
      substitute(node, open);
    }
  }

  /** A node's only column must carry its demand. */
  private void removeLeaf(int node, int k) {
    double x = problem.demand[node] / problem.entryAt(k, node);
    double noise = Tolerances.EQUAL * Math.abs(x);
    if (x >= problem.lower[k] - noise && x <= problem.upper[k] + noise) {
      charge(k, x);
      state[k] = State.BASIC;
      remove(k);
      removeNode(node);
    }
  }

  /** Writes the other column as shift + slope·kept, which leaves one column and no node. */
  private void mergeInSeries(int node, int kept, int other) {
    double slope = -problem.entryAt(kept, node) / problem.entryAt(other, node);
    double shift = problem.demand[node] / problem.entryAt(other, node);
    double least = ((slope > 0 ? problem.lower[other] : problem.upper[other]) - shift) / slope;
    double most = ((slope > 0 ? problem.upper[other] : problem.lower[other]) - shift) / slope;
    double lower = Math.max(least, problem.lower[kept]);
    double upper = Math.min(most, problem.upper[kept]);
    if (!(lower - upper <= Tolerances.EQUAL * Math.abs(lower))
        || Math.abs(Math.getExponent(slope)) > STEEPEST_MERGE) {
      return;
    }
    merges.add(
        kept,
        other,
        (least > problem.lower[kept] ? Merges.OTHER_SETS_LOWER : 0)
            | (most < problem.upper[kept] ? Merges.OTHER_SETS_UPPER : 0)
            | (slope < 0 ? Merges.OPPOSED : 0));
    int near = problem.otherEnd(kept, node);
    int far = problem.otherEnd(other, node);
    charge(other, shift);
    remove(other);
    incidence.remove(kept);
    problem.setEntries(
        kept, near, problem.entryAt(kept, near), far, slope * problem.entryAt(other, far));
    problem.setLimits(
        kept, problem.cost[kept] + slope * problem.cost[other], Math.min(lower, upper), upper);
    incidence.add(kept);
    revisit(near);
    removeNode(node);
  }

  /** Whether a column with at most one bound stays clear of it, whatever the others do. */
  private boolean staysWithinBounds(int node, int open) {
    if (problem.isFree(open)) {
      return true;
    }
    boolean hasLower = problem.lower[open] > Double.NEGATIVE_INFINITY;
    double entry = problem.tailEntry[open];
    double sign = hasLower == entry > 0 ? 1 : -1;
    double bound = hasLower ? problem.lower[open] : problem.upper[open];
    double margin = sign * (problem.demand[node] - entry * bound);
    for (int i = incidence.start[node]; i < incidence.end[node]; i++) {
      int k = incidence.column[i];
      if (k != open && !dear[k]) {
        double share = sign * problem.entryAt(k, node);
        margin -= share * (share > 0 ? problem.upper[k] : problem.lower[k]);
      }
    }
    return margin >= 0;
  }

  /** The open column is basic, so the node's potential is known and goes into the others' costs. */
  private void substitute(int node, int open) {
    double potential = problem.cost[open] / problem.tailEntry[open];
    state[open] = State.BASIC;
    remove(open);
    while (incidence.degree(node) > 0) {
      int k = incidence.column[incidence.start[node]];
      if (dear[k]) {
        removeDear(k);
        continue;
      }
      int other = problem.otherEnd(k, node);
      incidence.remove(k);
      problem.cost[k] -= potential * problem.entryAt(k, node);
      problem.setEntries(k, other, problem.entryAt(k, other), problem.nodes, 0);
      incidence.add(k);
      revisit(other);
    }
    nodeGone[node] = true;
  }

  /** Takes a value of a column out of the demands. */
  private void charge(int k, double x) {
    if (x != 0) {
      charge(problem.tail[k], problem.tailEntry[k], x);
      charge(problem.head[k], problem.headEntry[k], x);
    }
  }

  void charge(int node, double entry, double x) {
    double left = problem.demand[node] - entry * x;
    problem.demand[node] = Math.abs(left) <= Tolerances.EQUAL * Math.abs(entry * x) ? 0 : left;
  }

  private void remove(int k) {
    incidence.remove(k);
    columnGone[k] = true;
    revisit(problem.tail[k]);
    revisit(problem.head[k]);
  }

  /** Removes a node that has only dear columns left. */
  private void removeNode(int node) {
    nodeGone[node] = true;
    while (incidence.degree(node) > 0) {
      removeDear(incidence.column[incidence.start[node]]);
    }
  }

  private void removeDear(int k) {
    state[k] = State.LOWER;
    remove(k);
  }

  private void revisit(int node) {
    if (node != problem.nodes && !isPending[node] && !nodeGone[node]) {
      isPending[node] = true;
      pending[pendingCount++] = node;
    }
  }
}
