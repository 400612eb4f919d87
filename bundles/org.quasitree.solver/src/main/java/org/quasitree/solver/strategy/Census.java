package org.quasitree.solver.strategy;

import org.quasitree.solver.presolve.Locality;
import org.quasitree.solver.simplex.Problem;

/** Counts, in one pass, what presolve would find to do. */
final class Census {
  /** A node with this many times the mean degree is a hub, which presolve can often remove. */
  private static final int HUB = 50;

  /** A multiplier beyond this, either way, is a change of unit rather than a loss or a gain. */
  private static final double UNIT_CHANGE = 5;

  private final Problem problem;
  private final int[] degree;

  /** For each node's ways out, and then in: 1 for an arc without limits, and 2 for any other. */
  private final int[] ways;

  private int funnels;
  private int moving;
  private int twoEnded;
  private int unitChanges;
  private int near;
  private int thin;
  private int hubs;

  Census(Problem problem) {
    this.problem = problem;
    degree = new int[problem.nodes + 1];
    ways = new int[2 * degree.length];
    for (int k = 0; k < problem.columns; k++) {
      countColumn(k);
    }
    for (int node = 0; node < problem.nodes; node++) {
      countNode(node);
    }
  }

  /** Returns why presolve is likely to pay, in words for the log, or nothing if it is not. */
  String reasonToPresolve() {
    if (hasUnevenUnits()) {
      return "the nodes count in different units";
    }
    if (3 * thin > problem.nodes) {
      return "many nodes have at most two arcs";
    }
    if (2 * funnels > problem.nodes) {
      return "most nodes have a single way in or out, without a limit";
    }
    return hubs > 0 ? "some nodes are hubs" : "";
  }

  /** Returns whether most neighbours are declared far apart. */
  boolean isScattered() {
    return 2 * near < twoEnded;
  }

  boolean hasUnevenUnits() {
    return 10L * unitChanges > twoEnded;
  }

  private void countColumn(int k) {
    double range = problem.upper[k] - problem.lower[k];
    if (range == 0) {
      return;
    }
    moving++;
    int tail = problem.tail[k];
    int head = problem.head[k];
    double atTail = problem.tailEntry[k];
    double atHead = problem.headEntry[k];
    int weight = range < Problem.FAR || problem.lower[k] > 0 || head == problem.nodes ? 2 : 1;
    degree[tail]++;
    ways[2 * tail + (atTail < 0 ? 0 : 1)] += weight;
    if (head != problem.nodes) {
      twoEnded++;
      degree[head]++;
      ways[2 * head + (atHead < 0 ? 0 : 1)] += weight;
      near += Math.abs(tail - head) - Locality.NEAR >>> 31;
      double taken = Math.abs(atTail);
      double brought = Math.abs(atHead);
      unitChanges += brought > UNIT_CHANGE * taken || taken > UNIT_CHANGE * brought ? 1 : 0;
    }
  }

  private void countNode(int node) {
    thin += degree[node] <= 2 ? 1 : 0;
    funnels += ways[2 * node] == 1 || ways[2 * node + 1] == 1 ? 1 : 0;
    hubs += (long) degree[node] * problem.nodes > 2L * HUB * moving ? 1 : 0;
  }
}
