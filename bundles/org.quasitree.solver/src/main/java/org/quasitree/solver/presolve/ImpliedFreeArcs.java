package org.quasitree.solver.presolve;

import java.util.Arrays;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.State;

/**
 * Contracts the arcs that are <em>implied free</em>: unlimited one way, and kept from their bound
 * the other way by a node's balance. The usual case is a node's only way in, or its only way out.
 * Such an arc is basic, so its node's potential follows from that at its other end, to which the
 * node's other columns move.
 *
 * <p>Each node chooses at most one arc, so the arcs form trees, and each is contracted in one step.
 */
final class ImpliedFreeArcs {
  private static final int NONE = -1;
  private static final int SEVERAL = -2;
  private static final int UNSEEN = -1;
  private static final int CLIMBING = -2;

  private final Reductions reductions;
  private final Problem problem;

  /** Each node's arc, if it has one. */
  private final int[] arc;

  /** A node's potential is offset + factor · that of its top. */
  private final int[] top;

  private final double[] offset;
  private final double[] factor;
  private final int[] path;

  private ImpliedFreeArcs(Reductions reductions) {
    this.reductions = reductions;
    problem = reductions.problem;
    arc = new int[problem.nodes + 1];
    top = new int[arc.length];
    offset = new double[arc.length];
    factor = new double[arc.length];
    path = new int[arc.length];
    Arrays.fill(top, UNSEEN);
    makeTop(problem.nodes);
  }

  /**
   * Returns whether anything was contracted, after which the incidence is out of date.
   *
   * @param unused the columns that are taken to carry nothing
   */
  static boolean contract(Reductions reductions, boolean[] unused) {
    ImpliedFreeArcs arcs = new ImpliedFreeArcs(reductions);
    int nodes = reductions.problem.nodes;
    boolean found = false;
    for (int node = 0; node < nodes; node++) {
      arcs.arc[node] = reductions.nodeGone[node] ? NONE : arcs.choose(node, unused);
      found |= arcs.arc[node] != NONE;
    }
    for (int node = 0; found && node < nodes; node++) {
      arcs.findTop(node);
    }
    for (int k = 0; found && k < unused.length; k++) {
      if (!reductions.columnGone[k]) {
        arcs.move(k, unused[k]);
      }
    }
    return found;
  }

  private int choose(int node, boolean[] unused) {
    int bringing = onlyUnlimited(node, 1, unused);
    return bringing != NONE ? bringing : onlyUnlimited(node, -1, unused);
  }

  /** Returns the one arc that can bring a node any amount, or take it, if that is implied free. */
  private int onlyUnlimited(int node, double sign, boolean[] unused) {
    Incidence incidence = reductions.incidence;
    int found = NONE;
    double margin = sign * problem.demand[node];
    for (int at = incidence.start[node]; at < incidence.end[node] && found != SEVERAL; at++) {
      int k = incidence.column[at];
      double share = sign * problem.entryAt(k, node);
      double most = share * (share > 0 ? problem.upper[k] : problem.lower[k]);
      if (most < Double.POSITIVE_INFINITY) {
        margin -= most;
      } else if (!unused[k]) {
        margin -= share * (share > 0 ? problem.lower[k] : problem.upper[k]);
        found = found == NONE ? k : SEVERAL;
      }
    }
    return found >= 0 && margin >= 0 && problem.head[found] != problem.nodes ? found : NONE;
  }

  /** Climbs to a node whose top is known, and comes down again. A cycle is cut where it closes. */
  private void findTop(int start) {
    int length = 0;
    int node = start;
    while (top[node] == UNSEEN && arc[node] != NONE) {
      top[node] = CLIMBING;
      path[length++] = node;
      node = problem.otherEnd(arc[node], node);
    }
    if (top[node] == UNSEEN) {
      makeTop(node);
    } else if (top[node] == CLIMBING) {
      makeTop(path[--length]);
    }
    while (length > 0) {
      hang(path[--length]);
    }
  }

  private void makeTop(int node) {
    top[node] = node;
    factor[node] = 1;
  }

  private void hang(int node) {
    int k = arc[node];
    int above = problem.otherEnd(k, node);
    double step = -problem.entryAt(k, above) / problem.entryAt(k, node);
    if (Math.abs(Math.getExponent(step * factor[above])) > Reductions.STEEPEST_MERGE) {
      makeTop(node);
      return;
    }
    top[node] = top[above];
    factor[node] = step * factor[above];
    offset[node] = problem.cost[k] / problem.entryAt(k, node) + step * offset[above];
    reductions.charge(top[node], -factor[node], problem.demand[node]);
    reductions.state[k] = State.BASIC;
    reductions.columnGone[k] = true;
    reductions.nodeGone[node] = true;
  }

  private void move(int k, boolean unused) {
    int tail = problem.tail[k];
    int head = problem.head[k];
    if (top[tail] == tail && top[head] == head) {
      return;
    }
    double atTail = problem.tailEntry[k];
    double atHead = problem.headEntry[k];
    reductions.columnGone[k] = unused;
    problem.cost[k] -= atTail * offset[tail] + atHead * offset[head];
    problem.setEntries(k, top[tail], atTail * factor[tail], top[head], atHead * factor[head]);
  }
}
