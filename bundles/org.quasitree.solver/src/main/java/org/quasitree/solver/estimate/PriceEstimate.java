package org.quasitree.solver.estimate;

import org.quasitree.solver.simplex.Problem;
import org.quasitree.solver.simplex.Watch;

/**
 * Estimates flows and potentials by a few dozen rounds of the primal-dual hybrid gradient method
 * (Chambolle and Pock), from the {@link MeritOrder}'s price. In each round every column moves
 * against its reduced cost, and then every potential with its node's shortage.
 *
 * <p>That is far too few rounds for an answer, but enough for the level of prices in each region,
 * which is what costs the dual simplex most: as prices climb, losses outweigh costs one arc after
 * another, and the trees are rebuilt all the way up.
 *
 * <p>The rounds come in periods. Each period leaves out the columns that lie at a bound and are far
 * from leaving it, and lets the potentials take longer steps for it.
 */
public final class PriceEstimate {
  private static final int PERIODS = 4;
  private static final int ROUNDS = 15;
  private static final float OVER_RELAXATION = 1.8f;

  public final double[] potential;

  /** The size of a usual flow. */
  public final double usualFlow;

  private final double usualPrice;
  private final ScaledColumns columns;

  /** For each node: its potential, and its shortage in a round or its last move between periods. */
  private final float[] nodes;

  /** For each node: its shortage apart from the active columns, and the weight of its columns. */
  private final float[] sums;

  /** The size of a step in price over that of a step in flow, each for its weight. */
  private double balance = 1;

  /** The sum of the squares of the potentials' last moves, each for its weight. */
  private double pricesMoved;

  private PriceEstimate(Problem problem) {
    Scales scales = Scales.of(problem);
    usualFlow = scales.flow();
    double level = MeritOrder.price(problem, usualFlow);
    usualPrice = level != 0 ? Math.abs(level) : scales.cost();
    columns = new ScaledColumns(problem, usualFlow, usualPrice);
    potential = new double[problem.nodes + 1];
    nodes = new float[2 * potential.length];
    sums = new float[nodes.length];
    for (int node = 0; node < problem.nodes; node++) {
      nodes[2 * node] = (float) (level / usualPrice);
      nodes[2 * node + 1] = 0.5f;
    }
  }

  /** Makes the estimate. Its work is not counted, since it is much the same for every column. */
  public static PriceEstimate of(Problem problem, Watch watch) {
    PriceEstimate estimate = new PriceEstimate(problem);
    for (int period = 1; period <= PERIODS; period++) {
      estimate.runPeriod(period == PERIODS, watch);
    }
    return estimate;
  }

  public double flow(int column) {
    return columns.flow(column);
  }

  /** After the last period the potentials are its mean ones, in which the swings cancel. */
  private void runPeriod(boolean last, Watch watch) {
    select();
    for (int round = 0; round < ROUNDS; round++) {
      watch.poll();
      columns.step(nodes, (float) (1 / balance), OVER_RELAXATION);
      stepPotentials();
      if (last) {
        addToMean(round == 0);
      }
    }
    if (last) {
      for (int node = 0; node < potential.length; node++) {
        double mean = potential[node] * usualPrice / ROUNDS;
        potential[node] = Double.isFinite(mean) ? mean : 0;
      }
    } else {
      measureMoves();
    }
  }

  /** Chooses the period's columns, and turns each node's weight into the length of its step. */
  private void select() {
    int count = potential.length - 1;
    for (int node = 0; node < count; node++) {
      sums[2 * node] = (float) (columns.demand[node] / usualFlow);
      sums[2 * node + 1] = 0;
    }
    double flowsMoved = columns.select(nodes, sums);
    // Whichever side has further to go gets the longer steps.
    double ratio = Math.sqrt(pricesMoved / flowsMoved) / balance;
    balance *= ratio > 0 ? Math.sqrt(Math.sqrt(Math.min(ratio, 256))) : 1;
    float length = (float) (OVER_RELAXATION * balance);
    for (int node = 0; node < count; node++) {
      float weight = sums[2 * node + 1];
      sums[2 * node + 1] = weight > 0 ? length / weight : 0;
      nodes[2 * node + 1] = sums[2 * node];
      potential[node] = nodes[2 * node];
    }
  }

  private void stepPotentials() {
    float[] pairs = nodes;
    float[] fixed = sums;
    for (int at = pairs.length - 4; at >= 0; at -= 2) {
      pairs[at] += fixed[at + 1] * pairs[at + 1];
      pairs[at + 1] = fixed[at];
    }
  }

  private void addToMean(boolean first) {
    double[] total = potential;
    float[] pairs = nodes;
    for (int node = 0; node < total.length; node++) {
      total[node] = (first ? 0 : total[node]) + pairs[2 * node];
    }
  }

  private void measureMoves() {
    double sum = 0;
    for (int node = 0; node < potential.length - 1; node++) {
      double moved = Math.abs(nodes[2 * node] - potential[node]);
      float stride = sums[2 * node + 1];
      sum += stride > 0 ? moved * moved / stride : 0;
      nodes[2 * node + 1] = (float) moved;
    }
    pricesMoved = sum * OVER_RELAXATION * balance;
  }
}
