package org.quasitree.views.basis;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.solver.trace.BasisSnapshot;
import org.quasitree.solver.trace.Pivot;

/**
 * One picture in the story of a solve.
 *
 * @param number how many pivots have been begun
 * @param basis the basis on show; in a pivot's first stage, the one before the pivot
 * @param trees the number of each node's quasi-tree, from 1; {@link #LOOSE} in a tree that waits
 *     for the entering column
 * @param pivot the pivot under way, in the stages that belong to one
 */
record Step(
    Stage stage, int phase, int number, BasisSnapshot basis, int[] trees, @Nullable Pivot pivot) {
  static final int LOOSE = 0;

  /** What a step shows. */
  enum Stage {
    PHASE_START,
    BOUND_FLIP,
    REMOVAL,
    INSERTION,
    END,
    CUT_SHORT
  }

  boolean isEntering(int column) {
    Pivot current = pivot;
    return current != null && current.entering() == column;
  }

  boolean isLeaving(int column) {
    Pivot current = pivot;
    return current != null && current.leaving() == column && stage != Stage.BOUND_FLIP;
  }

  /** Whether a node is the root of the loose tree, and so for the moment has no predecessor. */
  boolean isRoot(int node) {
    return stage == Stage.REMOVAL && isLeaving(basis.column()[node]);
  }

  boolean isOnCycle(int node) {
    return basis.onCycle()[node] && trees[node] != LOOSE;
  }

  /** A node's potential; NaN in the loose tree, which has no cycle to fix its potentials. */
  double potential(int node) {
    return trees[node] == LOOSE ? Double.NaN : basis.potential()[node];
  }

  int quasiTreeCount() {
    return (int) Arrays.stream(trees).filter(tree -> tree != LOOSE).distinct().count();
  }
}
