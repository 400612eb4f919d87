package org.quasitree.solver.presolve;

import java.util.Arrays;
import org.quasitree.solver.simplex.Problem;

/**
 * Orders the remaining nodes in breadth-first balls, each started beside an earlier one. Nodes that
 * are close in the network are then close in memory, and in the order of pricing.
 */
final class Renumbering {
  private static final int BALL = 512;

  private Renumbering() {}

  /** Returns the nodes that remain, in their new order. */
  static int[] order(Reductions reductions) {
    Problem problem = reductions.problem;
    Incidence incidence = reductions.incidence;
    boolean[] placed = Arrays.copyOf(reductions.nodeGone, problem.nodes + 1);
    boolean[] queued = placed.clone();
    placed[problem.nodes] = true;
    int[] order = new int[problem.nodes];
    int[] frontier = new int[problem.nodes];
    int count = 0;
    int frontierStart = 0;
    int frontierEnd = 0;
    for (int unseen = 0; unseen < problem.nodes; ) {
      int seed = frontierStart < frontierEnd ? frontier[frontierStart++] : unseen++;
      if (placed[seed]) {
        continue;
      }
      int full = count + BALL;
      placed[seed] = true;
      order[count++] = seed;
      for (int i = count - 1; i < count; i++) {
        for (int at = incidence.start[order[i]]; at < incidence.end[order[i]]; at++) {
          int other = problem.otherEnd(incidence.column[at], order[i]);
          if (!placed[other] && count < full) {
            placed[other] = true;
            order[count++] = other;
          } else if (!placed[other] && !queued[other]) {
            queued[other] = true;
            frontier[frontierEnd++] = other;
          }
        }
      }
    }
    return Arrays.copyOf(order, count);
  }
}
