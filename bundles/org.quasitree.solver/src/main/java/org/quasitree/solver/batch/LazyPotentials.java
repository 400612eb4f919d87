package org.quasitree.solver.batch;

import java.util.Arrays;
import org.quasitree.solver.simplex.Basis;

/**
 * Computes a potential only when pricing asks for it, by climbing to the nearest node whose own is
 * current. It needs nothing but the predecessors.
 */
final class LazyPotentials {
  private final Basis basis;
  private final int[] stack;

  /** When each potential was computed; minus the present while a climb passes through. */
  private final int[] computed;

  private int now = 1;

  LazyPotentials(Basis basis) {
    this.basis = basis;
    stack = new int[basis.root];
    computed = new int[basis.root + 1];
    Arrays.fill(computed, now);
    computed[basis.root] = Integer.MAX_VALUE;
  }

  /** Says that the basis has changed. */
  void invalidate() {
    now++;
  }

  double of(int node) {
    return computed[node] >= now ? basis.potential[node] : climb(node);
  }

  private double climb(int start) {
    int depth = 0;
    int node = start;
    do {
      stack[depth++] = node;
      computed[node] = -now;
      node = basis.predecessor[node];
    } while (Math.abs(computed[node]) < now);
    double potential = computed[node] < 0 ? basis.cyclePotential(node) : basis.potential[node];
    while (depth > 0) {
      node = stack[--depth];
      potential = basis.offset[node] + basis.factor[node] * potential;
      basis.potential[node] = potential;
      computed[node] = now;
    }
    return potential;
  }
}
