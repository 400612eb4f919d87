package org.quasitree.solver.dual;

import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Tolerances;

/**
 * The row of the basis's inverse for a loose tree, and the potentials that move along it.
 *
 * <p>While the row is open a node's potential is base + step·weight, so a longer step costs
 * nothing. When a pivot moves a subtree into, out of or within the tree, only that subtree's
 * weights change and only its moves are looked at again. A move that has become less attractive
 * keeps its old place among the breakpoints, and is put back when it comes up.
 */
final class PivotRow {
  /** A move whose entry in the row cancels this far would close a nearly singular cycle. */
  private static final double SMALLEST_PIVOT = 5 * Tolerances.SINGULAR;

  private final Basis basis;
  private final Problem problem;
  private final ResidualArcs arcs;
  private final Breakpoints breakpoints = new Breakpoints();

  /** Each node's base potential at 2·node, and its weight beside it. */
  private final double[] dual;

  private final int[] members;
  private final boolean[] isMember;
  private final boolean[] rose;
  private int memberCount;
  private double step;

  PivotRow(Basis basis, ResidualArcs arcs) {
    this.basis = basis;
    this.arcs = arcs;
    problem = basis.problem;
    dual = new double[2 * (basis.root + 1)];
    members = new int[basis.root];
    isMember = new boolean[basis.root];
    rose = new boolean[basis.root];
    for (int node = 0; node < basis.root; node++) {
      dual[2 * node] = basis.potential[node];
    }
  }

  double weight(int node) {
    return dual[2 * node + 1];
  }

  double potential(int node) {
    return dual[2 * node] + step * dual[2 * node + 1];
  }

  /** Returns the cost that gives a column a reduced cost of 0 at the current potentials. */
  double neutralCost(int column) {
    return problem.tailEntry[column] * potential(problem.tail[column])
        + problem.headEntry[column] * potential(problem.head[column]);
  }

  /**
   * Takes in a tree that has moved, listed with parents first.
   *
   * @param topWeight the weight of its first node
   * @return the number of moves looked at
   */
  int update(int[] tree, int size, double topWeight) {
    setWeight(0, tree[0], topWeight);
    for (int i = 1; i < size; i++) {
      int node = tree[i];
      setWeight(i, node, basis.factor[node] * weight(basis.predecessor[node]));
    }
    int from = breakpoints.pileSize;
    int scanned = 0;
    for (int i = 0; i < size; i++) {
      int node = tree[i];
      scanned +=
          rose[i]
              ? scan(node, 1, arcs.start[node], arcs.risingEnd[node])
              : scan(node, -1, arcs.fallingStart[node], arcs.start[node + 1]);
    }
    breakpoints.admit(from);
    return scanned;
  }

  /** Steps to the next move whose reduced cost reaches 0 and returns it, or −1 if none does. */
  int nextMove() {
    for (int end = breakpoints.take(); end >= 0; end = breakpoints.take()) {
      int slot = arcs.slot[end];
      if (slot == ResidualArcs.CLOSED) {
        continue;
      }
      int column = ResidualArcs.column(end >> 1);
      int node = (end & 1) == 0 ? problem.tail[column] : problem.head[column];
      int other = 2 * arcs.neighbour[slot];
      double sign = slot < arcs.risingEnd[node] ? 1 : -1;
      double own = sign * weight(node);
      double entry = own + arcs.otherEntry[slot] * dual[other + 1];
      if (entry > SMALLEST_PIVOT * Math.abs(own)) {
        double reduced = arcs.cost[slot] - sign * dual[2 * node];
        double at = (reduced - arcs.otherEntry[slot] * dual[other]) / entry;
        if (!(at > breakpoints.step && at > step)) {
          step = at > step ? at : step;
          return end >> 1;
        }
        breakpoints.add(end, at);
      }
    }
    return -1;
  }

  /** Writes the step into the potentials, and empties the row. */
  void close() {
    for (int i = 0; i < memberCount; i++) {
      int node = members[i];
      dual[2 * node] = potential(node);
      dual[2 * node + 1] = 0;
      isMember[node] = false;
    }
    memberCount = 0;
    step = 0;
    breakpoints.clear();
  }

  private void setWeight(int place, int node, double weight) {
    double change = weight - dual[2 * node + 1];
    dual[2 * node] -= step * change;
    dual[2 * node + 1] = weight;
    rose[place] = change > 0;
    if (!isMember[node]) {
      isMember[node] = true;
      members[memberCount++] = node;
    }
  }

  /** Writes every slot to the pile and keeps those that can enter, which avoids a branch. */
  private int scan(int node, double sign, int from, int to) {
    breakpoints.reserve(to - from);
    double[] steps = breakpoints.pileStep;
    int[] items = breakpoints.pileItem;
    int[] neighbours = arcs.neighbour;
    int[] moveEnds = arcs.moveEnd;
    double[] otherEntries = arcs.otherEntry;
    double[] costs = arcs.cost;
    int size = breakpoints.pileSize;
    double potential = sign * dual[2 * node];
    double own = sign * dual[2 * node + 1];
    double smallest = SMALLEST_PIVOT * Math.abs(own);
    for (int slot = from; slot < to; slot++) {
      int other = 2 * neighbours[slot];
      double otherEntry = otherEntries[slot];
      double entry = own + otherEntry * dual[other + 1];
      steps[size] = (costs[slot] - potential - otherEntry * dual[other]) / entry;
      items[size] = moveEnds[slot];
      size += (int) (Double.doubleToRawLongBits(smallest - entry) >>> 63);
    }
    breakpoints.pileSize = size;
    return to - from;
  }
}
