package org.quasitree.solver.primal;

import org.quasitree.solver.simplex.Basis;
import org.quasitree.solver.simplex.Factorization;
import org.quasitree.solver.simplex.Problem;

/**
 * The first basis: each node is balanced by a column that touches no other node. That is its slack,
 * unless the slack would break its range and one of the model's own one-ended arcs would not.
 */
public final class SlackStart {
  private SlackStart() {}

  public static Basis basis(Problem problem) {
    int nodes = problem.nodes;
    byte[] state = new byte[problem.columns];
    double[] need = problem.demand.clone();
    for (int k = 0; k < problem.columns; k++) {
      state[k] = problem.restingState(k);
      double x = problem.restingValue(k, state[k]);
      need[problem.tail[k]] -= problem.tailEntry[k] * x;
      need[problem.head[k]] -= problem.headEntry[k] * x;
    }
    int[] chosen = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      chosen[node] = problem.slack(node);
    }
    for (int k = 0; k < problem.columns - nodes; k++) {
      int node = problem.tail[k];
      if (problem.head[k] == nodes && node != nodes && fits(problem, k, need[node])) {
        int rival = chosen[node];
        double price = problem.cost[k] / problem.tailEntry[k];
        double rivalPrice = problem.cost[rival] / problem.tailEntry[rival];
        if (!fits(problem, rival, need[node]) || price * need[node] < rivalPrice * need[node]) {
          chosen[node] = k;
        }
      }
    }
    return Factorization.ofSingles(problem, state, chosen);
  }

  private static boolean fits(Problem problem, int k, double need) {
    double x = problem.restingValue(k, problem.restingState(k)) + need / problem.tailEntry[k];
    return x >= problem.lower[k] && x <= problem.upper[k];
  }
}
