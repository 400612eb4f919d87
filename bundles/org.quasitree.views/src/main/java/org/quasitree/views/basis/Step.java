package org.quasitree.views.basis;

import org.eclipse.jdt.annotation.Nullable;
import org.quasitree.solver.trace.BasisSnapshot;
import org.quasitree.solver.trace.Pivot;

/**
 * One picture in the story of a solve.
 *
 * @param number how many pivots have been begun
 * @param basis the basis on show; in a pivot's first stage, the one before the pivot
 * @param pivot the pivot under way, in the stages that belong to one
 */
record Step(
    Stage stage, int phase, int number, BasisSnapshot basis, Forest forest, @Nullable Pivot pivot) {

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
    return basis.onCycle()[node] && !forest.isLoose(node);
  }

  /** A node's potential; NaN in the loose tree, which has no cycle to fix its potentials. */
  double potential(int node) {
    return forest.isLoose(node) ? Double.NaN : basis.potential()[node];
  }
}
