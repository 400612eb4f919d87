package org.quasitree.solver.verify;

import org.quasitree.model.Network;
import org.quasitree.model.Sense;
import org.quasitree.solver.simplex.State;
import org.quasitree.solver.simplex.Tolerances;

/**
 * Proves flows optimal: they are feasible, and by the prices no other flows can be better by more
 * than the promised accuracy. That margin, the duality gap, is the sum over arcs and rows of each
 * reduced cost times the distance to the bound that it favours, together with all that rounding
 * could hide of it.
 *
 * <p>Where prices dwarf the objective, doubles cannot show so small a gap. {@link PreciseGap} then
 * finds it in 32 digits, and the rounded flows and prices need only be complementary.
 */
final class OptimumCheck {
  /** Half of the promised accuracy of the objective. */
  static final double GAP = 5e-10;

  /** The rounding in one price or activity, as a share of its terms. */
  private static final double LAST_DIGIT = 5e-16;

  /** A saving for a unit of flow that rounding can explain is let go if it is below this. */
  private static final double NEGLIGIBLE_SAVING = 1e-9;

  /**
   * Below this, such a saving counts for flows as large as those found; above it, for any that the
   * bounds allow. Also how far out an activity may be if rounding cannot explain it.
   */
  private static final double NOTICEABLE = 1e-7;

  /**
   * What solving with a matrix leaves of a basic column's reduced cost, as a share of its terms.
   */
  private static final double RESIDUAL = 1e-10;

  private final Network network;
  private final double[] flows;
  private final double[] prices;
  private final byte[] states;
  private final double sign;
  private final Activities activities;
  private final Multipliers multipliers;
  private final double priceNoise;
  final CompensatedSum objective = new CompensatedSum();
  double gap;
  boolean complementary = true;

  OptimumCheck(
      Network network,
      double[] flows,
      double[] prices,
      byte[] states,
      Activities activities,
      double priceNoise) {
    this.network = network;
    this.flows = flows;
    this.prices = prices;
    this.states = states;
    sign = network.sense() == Sense.MAXIMIZE ? -1 : 1;
    this.activities = activities;
    multipliers = new Multipliers(network, prices);
    this.priceNoise = priceNoise;
  }

  /** Checks flows against a price for each row. */
  static Answer verify(
      Network network, double[] flows, double[] prices, byte[] states, boolean precise) {
    return new OptimumCheck(
            network, flows, prices, states, new Activities(network, flows), priceNoise(prices))
        .run(precise);
  }

  /** Returns the size below which a price is only what rounding has left of larger ones. */
  static double priceNoise(double[] prices) {
    double largest = 0;
    for (double price : prices) {
      largest = Math.max(largest, Math.abs(price));
    }
    return Math.min(Tolerances.ROUNDING * largest, NEGLIGIBLE_SAVING / 100);
  }

  /** Returns whether a reduced cost is more than rounding, given the sum of its terms' sizes. */
  static boolean isPriced(double reducedCost, double terms, double priceNoise) {
    return !(Math.abs(reducedCost) <= Tolerances.EQUAL / 2 * terms + priceNoise);
  }

  Answer run(boolean precise) {
    String broken = activities.brokenLimit();
    if (!broken.isEmpty()) {
      return new Answer.Refuted(broken);
    }
    for (int arc = 0; arc < flows.length; arc++) {
      checkArc(arc);
    }
    for (int row = 0; row < prices.length; row++) {
      checkRow(row);
    }
    double total = objective.value();
    if (!Double.isFinite(total)) {
      return Answer.Refuted.tooLarge("the objective");
    }
    double size = Math.max(1, Math.max(objective.largestTerm(), Math.abs(total)));
    if (!(precise || gap <= GAP * size) || !complementary) {
      return Answer.Refuted.gapTooWide();
    }
    Optimum optimum = optimum();
    double swamping = IdleLimits.swamping(precise);
    return activities.largestFlow >= swamping && IdleLimits.of(network, optimum).exceed(swamping)
        ? Answer.Refuted.swamped()
        : optimum;
  }

  Optimum optimum() {
    return new Optimum(
        objective.value() + 0.0,
        flows,
        Rows.ofNodes(network, activities.sum),
        Rows.ofNodes(network, prices),
        Rows.ofConstraints(network, activities.sum),
        Rows.ofConstraints(network, prices),
        states);
  }

  boolean hasPrice(int arc) {
    return isPriced(network.cost(arc) - multipliers.worth(arc), multipliers.terms(arc), priceNoise);
  }

  void checkArc(int arc) {
    double flow = flows[arc] + 0.0;
    flows[arc] = flow;
    if (flow != 0) {
      objective.add(network.cost(arc) * flow);
    }
    double atHead = multipliers.atHead(arc);
    double atTail = multipliers.atTail(arc);
    double slope = sign * (network.cost(arc) - multipliers.worth(arc, atHead, atTail));
    double terms = multipliers.terms(arc, atHead, atTail);
    double size = Math.abs(slope);
    double min = network.min(arc);
    double max = network.max(arc);
    if (isPriced(slope, terms, priceNoise)) {
      double distance = Math.abs(flow - (slope > 0 ? min : max));
      boolean basic = states[arc] == State.BASIC;
      boolean residual = basic && network.constraintCount() > 0 && size <= RESIDUAL * terms;
      gap += size * (residual ? Math.min(distance, activities.largestFlow) : distance);
      complementary &=
          !basic && (distance == 0 || distance <= Tolerances.BALANCE * Math.max(1, Math.abs(flow)))
              || size <= Tolerances.BALANCE * Math.max(1, terms);
      settleFixed(arc, slope, min, max);
    } else if (states[arc] != State.BASIC && size + LAST_DIGIT * terms > NEGLIGIBLE_SAVING) {
      double hidden = size + LAST_DIGIT * terms;
      double range = max - min;
      gap += hidden * (hidden > NOTICEABLE ? range : Math.min(range, activities.largestFlow));
    }
  }

  /** Also writes an activity that misses its limit by rounding as that limit. */
  void checkRow(int row) {
    double activity = activities.sum[row];
    double largest = activities.largest[row];
    double low = Rows.low(network, row);
    double high = Rows.high(network, row);
    double price = sign * prices[row];
    if (isPriced(price, 0, priceNoise)) {
      double distance = Math.abs(activity - (price > 0 ? low : high));
      gap += Math.abs(price) * (distance + LAST_DIGIT * largest);
      complementary &=
          distance <= Activities.FEASIBILITY * Math.max(1, largest)
              || Math.abs(price) <= NEGLIGIBLE_SAVING;
      settleFixed(flows.length + row, price, low, high);
    }
    double outside = Math.max(low - activity, activity - high);
    if (outside > NOTICEABLE && outside > Tolerances.ROUNDING * largest) {
      gap = Double.POSITIVE_INFINITY;
    }
    double nearest = Math.abs(activity - low) <= Math.abs(activity - high) ? low : high;
    boolean onLimit = Math.abs(activity - nearest) <= Tolerances.EQUAL * largest;
    activities.sum[row] = (onLimit ? nearest : activity) + 0.0;
  }

  /** Puts a fixed, nonbasic column at the bound that its reduced cost favours. */
  private void settleFixed(int column, double slope, double low, double high) {
    if (low == high && states[column] != State.BASIC) {
      states[column] = slope > 0 ? State.LOWER : State.UPPER;
    }
  }
}
