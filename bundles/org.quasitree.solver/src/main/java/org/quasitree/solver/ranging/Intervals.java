package org.quasitree.solver.ranging;

import java.util.Arrays;

/** A row of intervals that start as the whole line and only ever narrow. */
public final class Intervals {
  private final double[] ends;

  Intervals(int count) {
    ends = new double[2 * count];
    Arrays.setAll(ends, i -> i % 2 == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  public double low(int index) {
    return ends[2 * index];
  }

  public double high(int index) {
    return ends[2 * index + 1];
  }

  /** Keeps the values t for which factor·t is at most {@code room}, which is not negative. */
  void requireAtMost(int index, double factor, double room) {
    if (factor > 0) {
      if (factor * ends[2 * index + 1] > room) {
        ends[2 * index + 1] = room / factor;
      }
    } else if (factor * ends[2 * index] > room) {
      ends[2 * index] = room / factor;
    }
  }

  /** Keeps the values t for which factor·t lies in another interval, which holds 0. */
  void requireWithin(int index, double factor, Intervals others, int other) {
    requireAtMost(index, factor, others.high(other));
    requireAtMost(index, -factor, -others.low(other));
  }

  /** Turns an interval of changes to a value into the interval of the value itself. */
  void shift(int index, double value) {
    ends[2 * index] += value;
    ends[2 * index + 1] += value;
  }
}
