package org.quasitree.io.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/** Reads and writes plain numbers such as {@code -2.5E-3}, the same in every locale. */
public final class Decimals {
  /** Amounts that agree to twelve digits are equal: they differ by at most this share. */
  public static final double ROUNDING = 1e-12;

  /** Every power of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private static final long EXACT = 1L << 53;
  private static final int HUGE_EXPONENT = 100_000_000;

  private Decimals() {}

  /** Returns the nearest double, or NaN if the text is no number or too large for one. */
  public static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /**
   * Returns the nearest double to a stretch of text, or NaN if it is no number or too large for
   * one. {@code inf} and {@code infinity}, in any case and with any sign, are numbers.
   */
  public static double parse(char[] text, int from, int to) {
    boolean negative = from < to && text[from] == '-';
    int first = negative || from < to && text[from] == '+' ? from + 1 : from;
    long digits = 0;
    int point = -1;
    int i = first;
    for (; i < to; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        digits = digits < EXACT ? 10 * digits + (c - '0') : digits;
      } else if (c == '.' && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    double value;
    if (i - first == (point < 0 ? 0 : 1)) {
      value = isInfinity(text, first, to) ? Double.POSITIVE_INFINITY : Double.NaN;
    } else {
      int written = i == to ? 0 : exponent(text, i, to);
      if (written == Integer.MIN_VALUE) {
        return Double.NaN;
      }
      int exponent = written - (point < 0 ? 0 : i - point - 1);
      if (digits < EXACT && Math.abs(exponent) < POWERS.length) {
        // Both operands are exact, so the one rounding is the right one.
        value = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
      } else {
        value = Double.parseDouble(new String(text, first, to - first));
        value = Double.isInfinite(value) ? Double.NaN : value;
      }
    }
    return negative ? -value : value;
  }

  /** Returns the message for a text that {@link #parse} has refused. */
  public static String fault(String text) {
    boolean huge = text.matches("[-+]?[0-9]++[.]?[0-9]*+([eE][+]?[0-9]++)?");
    return Names.quote(text) + (huge ? " is too large a number" : " is not a number");
  }

  /** Returns a short text that {@link #parse} turns into exactly this number. */
  public static String format(double value) {
    if (Double.isInfinite(value)) {
      return value > 0 ? "inf" : "-inf";
    }
    if (PlainDigits.fits(value)) {
      byte[] digits = new byte[PlainDigits.LONGEST];
      return new String(digits, 0, PlainDigits.write(value, digits, 0), StandardCharsets.US_ASCII);
    }
    return Double.toString(value).replace(".0E", "E").replace('E', 'e');
  }

  /** Moves the decimal point, so that 95% is the very number that 0.95 is. */
  public static double hundredth(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
        : value;
  }

  /** Subtracts as on paper, so that 1 less 0.07 is the very number that 0.93 is. */
  public static double difference(double from, double taken) {
    return Double.isFinite(from - taken) && from != 0 && taken != 0
        ? BigDecimal.valueOf(from).subtract(BigDecimal.valueOf(taken)).doubleValue()
        : from - taken;
  }

  private static boolean isInfinity(char[] text, int from, int to) {
    if (to - from != 3 && to - from != 8) {
      return false;
    }
    String word = new String(text, from, to - from);
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
  }

  /** Returns the value of an ending such as {@code e-3}, or the least int if it is not one. */
  private static int exponent(char[] text, int from, int to) {
    int i = from + 1;
    boolean negative = i < to && text[i] == '-';
    if (negative || i < to && text[i] == '+') {
      i++;
    }
    if (text[from] != 'e' && text[from] != 'E' || i == to) {
      return Integer.MIN_VALUE;
    }
    int value = 0;
    for (; i < to; i++) {
      if (text[i] < '0' || text[i] > '9') {
        return Integer.MIN_VALUE;
      }
      value = Math.min(HUGE_EXPONENT, 10 * value + (text[i] - '0'));
    }
    return negative ? -value : value;
  }
}
