package org.quasitree.solver.verify;

/**
 * Verified flows and prices, in the model's own order and units.
 *
 * @param state the state of each arc, and then of each node's slack
 */
public record Optimum(
    double objective, double[] flow, double[] balance, double[] price, byte[] state)
    implements Answer {}
