package org.quasitree.solver.trace;

/**
 * One step of the primal simplex. Columns are numbered as in {@link BasisSnapshot}.
 *
 * @param phase 1 while the method seeks feasible flows, 2 while it improves them
 * @param entering the column that moves away from its bound
 * @param leaving the column that reaches a bound; the entering one itself in a bound flip
 * @param reducedCost the entering column's reduced cost, for the costs of this phase
 * @param step the change in the entering column's value
 * @param removal what the leaving column's going does
 * @param insertion what the entering column's coming does
 * @param tree the nodes of the tree that is left between the two stages; only their potentials
 *     change. Empty in a bound flip.
 * @param after the basis after the pivot
 */
public record Pivot(
    int phase,
    int entering,
    int leaving,
    double reducedCost,
    double step,
    Removal removal,
    Insertion insertion,
    int[] tree,
    BasisSnapshot after) {

  /** The first stage of a pivot. */
  public enum Removal {
    /** The entering column runs to its other bound, and the basis stays. */
    NONE,
    /** The leaving column was on a cycle, so its quasi-tree becomes a tree. */
    SPLITS_CYCLE,
    /** The leaving column held a subtree on a quasi-tree. */
    CUTS_SUBTREE
  }

  /** The second stage of a pivot. */
  public enum Insertion {
    /** The entering column runs to its other bound, and the basis stays. */
    NONE,
    /** The entering column lies within the tree and makes it a quasi-tree. */
    CLOSES_CYCLE,
    /** The entering column hangs the tree on a quasi-tree. */
    ATTACHES_TREE
  }
}
