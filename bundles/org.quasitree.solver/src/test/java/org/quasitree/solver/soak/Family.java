package org.quasitree.solver.soak;

import java.util.SplittableRandom;

/** The kinds of random network, each hard in its own way. */
public enum Family {
  /** Numbers of one size that hardly ever tie, so that an optimum is unique. */
  ORDINARY,
  /** Small whole numbers, and gains such as 2, 1/2, 0 and -1. */
  WHOLE,
  /** Every gain is 1, and nearly every cost and bound is 0 or 1. */
  TIES,
  /** Gains from 1e-6 to 1e6, negative ones and zero. */
  WILD_GAINS,
  /** Gains that differ from 1 by 1e-8 to 1e-3, or not at all. */
  NEAR_ONE,
  /** Like the last, but with each node in its own unit, so that no product is exact. */
  UNITS,
  /** Costs and bounds twelve orders of magnitude apart. */
  WIDE,
  /** Each number as in any one of the other families. */
  MIXED;

  private static final double[] WHOLE_GAINS = {1, 1, 1, 1, 2, 0.5, 3, 0.25, -1, -2, 0};

  double gain(SplittableRandom random) {
    return switch (this) {
      case ORDINARY -> random.nextDouble(0.5, 1.5);
      case WHOLE -> WHOLE_GAINS[random.nextInt(WHOLE_GAINS.length)];
      case TIES -> 1;
      case WILD_GAINS ->
          random.nextInt(20) == 0 ? 0 : (random.nextInt(6) == 0 ? -1 : 1) * spread(random, -6, 6);
      case NEAR_ONE, UNITS ->
          1 + random.nextInt(-1, 2) * random.nextInt(1, 10) * Math.pow(10, random.nextInt(-8, -3));
      case WIDE -> random.nextBoolean() ? 1 : random.nextInt(50, 150) / 100.0;
      case MIXED -> other(random).gain(random);
    };
  }

  /** Returns the size of a cost, a bound or a demand. */
  double amount(SplittableRandom random) {
    return switch (this) {
      case ORDINARY -> random.nextDouble(1, 100);
      case WHOLE -> random.nextInt(10);
      case TIES -> random.nextInt(2);
      case WILD_GAINS, NEAR_ONE, UNITS -> random.nextInt(1000) / 10.0;
      case WIDE -> random.nextInt(12) == 0 ? 1e9 : spread(random, -3, 9);
      case MIXED -> other(random).amount(random);
    };
  }

  /** Returns three digits times a power of ten. */
  static double spread(SplittableRandom random, int least, int most) {
    return Double.parseDouble(random.nextInt(100, 1000) + "e" + (random.nextInt(least, most) - 2));
  }

  private static Family other(SplittableRandom random) {
    return values()[random.nextInt(MIXED.ordinal())];
  }
}
