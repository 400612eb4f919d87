package org.quasitree.solver.precise;

/** A number of about 32 digits: the nearest double, and what that leaves over. */
record Wide(double value, double rest) {
  static final Wide ZERO = of(0);
  static final Wide ONE = of(1);

  /** What a long run of operations can lose, as a share of the largest term. */
  static final double NOISE = 1e-28;

  static Wide of(double value) {
    return new Wide(value, 0);
  }

  Wide plus(Wide other) {
    Wide high = exactSum(value, other.value);
    Wide low = exactSum(rest, other.rest);
    Wide carried = exactSum(high.value, high.rest + low.value);
    return exactSum(carried.value, carried.rest + low.rest);
  }

  Wide minus(Wide other) {
    return plus(other.negated());
  }

  Wide times(Wide other) {
    double product = value * other.value;
    double error = Math.fma(value, other.value, -product);
    return exactSum(product, error + (value * other.rest + rest * other.value));
  }

  Wide times(double other) {
    return times(of(other));
  }

  Wide over(Wide other) {
    double first = value / other.value;
    return exactSum(first, minus(other.times(first)).value / other.value);
  }

  Wide negated() {
    return new Wide(-value, -rest);
  }

  double size() {
    return Math.abs(value);
  }

  /** Returns this less a bound, which may be infinite. */
  double above(double bound) {
    return Double.isInfinite(bound) ? -bound : minus(of(bound)).value;
  }

  private static Wide exactSum(double a, double b) {
    double sum = a + b;
    double fromB = sum - a;
    return new Wide(sum, (a - (sum - fromB)) + (b - fromB));
  }
}
