package org.quasitree.solver.strategy;

import java.util.Arrays;
import org.quasitree.solver.simplex.Problem;

/** A run of a problem's nodes as a problem of its own. Columns that lead out of it stay at rest. */
final class Part {
  final Problem problem;

  private final Problem whole;
  private final int from;
  private final int to;

  /** The whole problem's number for each column. */
  private final int[] original;

  Part(Problem whole, int from, int to) {
    this.whole = whole;
    this.from = from;
    this.to = to;
    int[] inside = new int[whole.columns];
    double[] demand = whole.demand.clone();
    int count = 0;
    for (int k = 0; k < whole.columns; k++) {
      boolean atTail = holds(whole.tail[k]);
      boolean atHead = holds(whole.head[k]);
      if (atTail && (atHead || whole.head[k] == whole.nodes)) {
        inside[count++] = k;
      } else if (atTail || atHead) {
        double x = whole.restingValue(k, whole.restingState(k));
        demand[whole.tail[k]] -= whole.tailEntry[k] * x;
        demand[whole.head[k]] -= whole.headEntry[k] * x;
      }
    }
    original = Arrays.copyOf(inside, count);
    problem = new Problem(to - from, count);
    System.arraycopy(demand, from, problem.demand, 0, to - from);
    for (int k = 0; k < count; k++) {
      copyColumn(k);
    }
  }

  /** Writes this part's states among those of the whole problem. */
  void copyStates(byte[] states, byte[] wholeStates) {
    for (int k = 0; k < original.length; k++) {
      wholeStates[original[k]] = states[k];
    }
  }

  private boolean holds(int node) {
    return node >= from && node < to;
  }

  private void copyColumn(int k) {
    int source = original[k];
    problem.tail[k] = whole.tail[source] - from;
    problem.head[k] = Math.min(whole.head[source], to) - from;
    problem.tailEntry[k] = whole.tailEntry[source];
    problem.headEntry[k] = whole.headEntry[source];
    problem.setLimits(k, whole.cost[source], whole.lower[source], whole.upper[source]);
  }
}
