package org.quasitree.solver.conflict;

import java.util.Arrays;
import org.quasitree.model.Network;

/**
 * The arc ends at each weighted node, as linked lists. End 2a is the tail of arc a, and end 2a + 1
 * its head.
 */
final class Incidence {
  static final int NONE = -1;

  final int[] first;
  final int[] next;
  final int[] degree;

  Incidence(Network network, double[] weights) {
    first = new int[weights.length];
    next = new int[2 * network.arcCount()];
    degree = new int[weights.length];
    Arrays.fill(first, NONE);
    for (int end = 0; end < next.length; end++) {
      int node = node(network, end);
      if (node != Network.OUTSIDE && weights[node] != 0) {
        next[end] = first[node];
        first[node] = end;
        degree[node]++;
      }
    }
  }

  static int node(Network network, int end) {
    return end % 2 == 0 ? network.tail(end / 2) : network.head(end / 2);
  }
}
