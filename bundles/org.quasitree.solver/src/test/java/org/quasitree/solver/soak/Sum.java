package org.quasitree.solver.soak;

import java.math.BigDecimal;

/** An exact sum of products, which remembers its largest term. */
final class Sum {
  private BigDecimal total = BigDecimal.ZERO;
  private double largest;

  Sum add(double factor, double other) {
    return add(new BigDecimal(factor), other);
  }

  Sum add(BigDecimal factor, double other) {
    if (factor.signum() != 0 && other != 0) {
      total = total.add(factor.multiply(new BigDecimal(other)));
      largest = Math.max(largest, Math.abs(approximately(factor) * other));
    }
    return this;
  }

  BigDecimal exact() {
    return total;
  }

  double value() {
    return approximately(total);
  }

  /** Returns the sum less an amount, which may be infinite, with a single rounding. */
  double minus(double amount) {
    return Double.isInfinite(amount)
        ? -amount
        : approximately(total.subtract(new BigDecimal(amount)));
  }

  double largest() {
    return largest;
  }

  /** Returns the sign, counting a sum below this share of its largest term as zero. */
  int sign(double share) {
    return Math.abs(value()) < share * largest ? 0 : total.signum();
  }

  /** Far quicker than {@link BigDecimal#doubleValue}, which goes through text, and within 1e-15. */
  static double approximately(BigDecimal value) {
    int spare = Math.max(0, value.unscaledValue().bitLength() - 64);
    double leading = value.unscaledValue().shiftRight(spare).doubleValue();
    int scale = value.scale();
    return Math.abs(scale) > 400
        ? value.doubleValue()
        : Math.scalb(leading / Math.pow(5, scale), spare - scale);
  }
}
