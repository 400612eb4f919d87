package org.quasitree.solver.trace;

import org.quasitree.solver.ArcState;

/**
 * A copy of the basis at one moment, in the model's own numbering and units.
 *
 * <p>A <em>column</em> below the number of arcs is that arc; column {@code arcs + v} is the slack
 * of node v, whose value is the node's balance. A column with a single entry (a slack, a loop, an
 * arc with one end outside or with no gain) is a cycle by itself: its node is its own predecessor.
 *
 * @param predecessor each node's parent, or the node before it round the cycle
 * @param column the basic column that joins each node to its predecessor
 * @param onCycle whether each node is on the cycle of its quasi-tree
 * @param thread each node's successor in pre-order; the last of a quasi-tree leads to its first
 * @param neighbours for each node, the other ends of the basic arcs that meet it
 * @param potential each node's price for the costs of the current phase
 * @param value each column's value
 * @param state each column's state
 * @param objective the model's objective at these values
 * @param infeasibility the sum of the amounts by which values lie outside their bounds
 */
public record BasisSnapshot(
    int[] predecessor,
    int[] column,
    boolean[] onCycle,
    int[] thread,
    int[][] neighbours,
    double[] potential,
    double[] value,
    ArcState[] state,
    double objective,
    double infeasibility) {}
