package org.quasitree.solver.estimate;

import org.quasitree.solver.simplex.Problem;

/**
 * The one price that would clear the network if all its nodes were one: what columns bring in or
 * take out on balance is sorted by the price at which each breaks even, and taken until demand is
 * met. The sorting is by buckets a fifth wide.
 */
final class MeritOrder {
  /** A bucket is a float's sign, exponent and two further bits. */
  private static final int SHIFT = 21;

  private static final int HALF = 1 << 31 - SHIFT;

  private MeritOrder() {}

  /** Returns the price, or 0 if none clears the network. */
  static double price(Problem problem, double usualFlow) {
    double widest = Scales.WIDEST * usualFlow;
    double[] supply = new double[2 * HALF];
    double shortage = 0;
    for (int node = 0; node < problem.nodes; node++) {
      shortage += problem.demand[node];
    }
    for (int k = 0; k < problem.columns; k++) {
      double net = problem.tailEntry[k] + problem.headEntry[k];
      if (problem.isFixed(k)) {
        shortage -= net * problem.lower[k];
      } else if (net != 0) {
        double rest = problem.lower[k] == 0 ? 0 : problem.restingValue(k);
        double least = rest - problem.lower[k] < widest ? problem.lower[k] : rest - widest;
        double most = problem.upper[k] - rest < widest ? problem.upper[k] : rest + widest;
        shortage -= net * (net > 0 ? least : most);
        supply[bucket(problem.cost[k] / net)] += Math.abs(net) * (most - least);
      }
    }
    for (int bucket = 0; bucket < supply.length && shortage > 0; bucket++) {
      shortage -= supply[bucket];
      if (shortage <= 0) {
        return middle(bucket);
      }
    }
    return 0;
  }

  private static int bucket(double price) {
    return HALF + (ordered(Float.floatToRawIntBits((float) price)) >> SHIFT);
  }

  private static double middle(int bucket) {
    float price = Float.intBitsToFloat(ordered((bucket - HALF << SHIFT) + (1 << SHIFT - 1)));
    return Math.abs(price) >= Float.MIN_NORMAL && Float.isFinite(price) ? price : 0;
  }

  /** Turns a float's bits into an int that sorts as the float does, and back. */
  private static int ordered(int bits) {
    return bits ^ bits >> 31 >>> 1;
  }
}
