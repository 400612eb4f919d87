package org.quasitree.solver.dual;

import java.util.Arrays;
import org.quasitree.solver.simplex.Problem;

/**
 * The moves that are open to the columns outside the basis, listed at each node.
 *
 * <p>A <em>move</em> is a column and a direction. At each of its ends it either brings flow, and so
 * grows attractive as that node's potential rises, or takes flow and grows attractive as it falls.
 * A node's slots hold the first kind from the left and the second from the right, so a pivot row
 * reads only the half that can enter. Each slot is scaled to an entry of ±1 at its own node.
 *
 * <p>The costs here are the dual's own: perturbed, and shifted where the start required it.
 */
final class ResidualArcs {
  static final int CLOSED = -1;

  /** A node's slots are start..risingEnd and fallingStart..the next node's start. */
  final int[] start;

  final int[] risingEnd;
  final int[] fallingStart;

  /** For each slot: the move's other end, its entry there, and its cost. */
  final int[] neighbour;

  final double[] otherEntry;
  final double[] cost;

  /** For each slot, twice its move, plus one at the column's head. */
  final int[] moveEnd;

  /** The inverse of {@link #moveEnd}. */
  final int[] slot;

  private final Problem problem;

  ResidualArcs(Problem problem) {
    this.problem = problem;
    int nodes = problem.nodes;
    start = new int[nodes + 2];
    for (int k = 0; k < problem.columns; k++) {
      double range = problem.upper[k] - problem.lower[k];
      int moves = range == 0 ? 0 : problem.isFree(k) ? 2 : 1;
      start[problem.tail[k] + 1] += moves;
      start[problem.head[k] + 1] += moves;
    }
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    risingEnd = Arrays.copyOf(start, nodes);
    fallingStart = Arrays.copyOfRange(start, 1, nodes + 1);
    neighbour = new int[start[nodes]];
    otherEntry = new double[start[nodes]];
    cost = new double[start[nodes]];
    moveEnd = new int[start[nodes]];
    slot = new int[4 * problem.columns];
    Arrays.fill(slot, CLOSED);
  }

  static int move(int column, int direction) {
    return 2 * column + (direction < 0 ? 1 : 0);
  }

  static int column(int move) {
    return move >> 1;
  }

  static int direction(int move) {
    return 1 - 2 * (move & 1);
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }

  /** Opens a move of a column that has at least one entry, at this cost for the column. */
  void open(int column, int direction, double columnCost) {
    int end = 2 * move(column, direction);
    int tail = problem.tail[column];
    int head = problem.head[column];
    double atTail = direction * problem.tailEntry[column];
    double atHead = direction * problem.headEntry[column];
    add(end, tail, atTail, head, atHead, direction * columnCost);
    if (head != problem.nodes) {
      add(end + 1, head, atHead, tail, atTail, direction * columnCost);
    }
  }

  /** Closes whatever moves a column has. */
  void close(int column) {
    for (int end = 4 * column; end < 4 * column + 4; end++) {
      if (slot[end] != CLOSED) {
        remove(end, (end & 1) == 0 ? problem.tail[column] : problem.head[column]);
      }
    }
  }

  private void add(int end, int node, double own, int other, double entry, double moveCost) {
    int place = own > 0 ? risingEnd[node]++ : --fallingStart[node];
    double scale = 1 / Math.abs(own);
    neighbour[place] = other;
    otherEntry[place] = entry * scale;
    cost[place] = moveCost * scale;
    moveEnd[place] = end;
    slot[end] = place;
  }

  private void remove(int end, int node) {
    int place = slot[end];
    int last = place < risingEnd[node] ? --risingEnd[node] : fallingStart[node]++;
    neighbour[place] = neighbour[last];
    otherEntry[place] = otherEntry[last];
    cost[place] = cost[last];
    moveEnd[place] = moveEnd[last];
    slot[moveEnd[last]] = place;
    slot[end] = CLOSED;
  }
}
