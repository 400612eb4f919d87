package org.quasitree.solver.presolve;

import java.util.Arrays;
import org.quasitree.solver.simplex.Problem;

/** The columns that still meet each node, while presolve removes and merges them. */
final class Incidence {
  /** A node's columns are at start..end of {@link #column}. */
  final int[] start;

  final int[] end;
  final int[] column;

  private final Problem problem;

  /** Where each column stands in its tail's list (at 2·column), and in its head's. */
  private final int[] place;

  Incidence(Problem problem, boolean[] removed) {
    this.problem = problem;
    int nodes = problem.nodes;
    start = new int[nodes + 2];
    for (int k = 0; k < problem.columns; k++) {
      if (!removed[k]) {
        start[problem.tail[k] + 1]++;
        start[problem.head[k] + 1]++;
      }
    }
    for (int node = 0; node < nodes; node++) {
      start[node + 1] += start[node];
    }
    end = Arrays.copyOf(start, nodes + 1);
    column = new int[start[nodes]];
    place = new int[2 * problem.columns];
    for (int k = 0; k < problem.columns; k++) {
      if (!removed[k]) {
        add(k);
      }
    }
  }

  int degree(int node) {
    return end[node] - start[node];
  }

  /** Lists a column at its ends, which must have room: no node's degree ever grows. */
  void add(int k) {
    add(k, problem.tail[k], 2 * k);
    add(k, problem.head[k], 2 * k + 1);
  }

  /** Takes a column off the lists, before its ends change. */
  void remove(int k) {
    remove(problem.tail[k], place[2 * k]);
    remove(problem.head[k], place[2 * k + 1]);
  }

  private void add(int k, int node, int side) {
    if (node != problem.nodes) {
      place[side] = end[node];
      column[end[node]++] = k;
    }
  }

  private void remove(int node, int at) {
    if (node != problem.nodes) {
      int moved = column[--end[node]];
      column[at] = moved;
      place[2 * moved + (problem.tail[moved] == node ? 0 : 1)] = at;
    }
  }
}
