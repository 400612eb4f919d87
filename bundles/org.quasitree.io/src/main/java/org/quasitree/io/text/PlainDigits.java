package org.quasitree.io.text;

/**
 * Writes a double without an exponent, in the fewest digits that read back as the same double. It
 * is several times as fast as {@link Double#toString}, on which a large answer would spend more
 * time than on its solve.
 */
public final class PlainDigits {
  /** The most bytes that {@link #write} takes. */
  public static final int LONGEST = 32;

  private static final double SMALLEST = 1e-6;
  private static final double TOO_LARGE = 1e15;
  private static final int FRACTION_BITS = 52;
  private static final long LEADING_BIT = 1L << FRACTION_BITS;
  private static final int DIGITS = 18;
  private static final int BILLION = 1_000_000_000;
  private static final long[] FIVES = new long[24];

  static {
    for (int power = 0; power < FIVES.length; power++) {
      FIVES[power] = power == 0 ? 1 : 5 * FIVES[power - 1];
    }
  }

  private PlainDigits() {}

  /** Returns whether a number is of a size that is written without an exponent. */
  public static boolean fits(double value) {
    return Math.abs(value) < TOO_LARGE && (Math.abs(value) >= SMALLEST || value == 0);
  }

  /** Writes a number that {@link #fits} as ASCII, and returns where it ends. */
  public static int write(double value, byte[] out, int from) {
    int at = from;
    if (value < 0) {
      out[at++] = '-';
    }
    double size = Math.abs(value);
    return size == (long) size ? point((long) size, 0, out, at) : fraction(size, out, at);
  }

  /**
   * The number times 10^places has 17 or 18 digits before its point. That product is worked out
   * exactly, as is the interval of the decimals that round to the number. Digits are then dropped
   * for as long as the interval holds a whole number.
   */
  private static int fraction(double size, byte[] out, int at) {
    long bits = Double.doubleToRawLongBits(size);
    int exponent = (int) (bits >> FRACTION_BITS) - Double.MAX_EXPONENT;
    long mantissa = bits & LEADING_BIT - 1 | LEADING_BIT;
    // 1233 / 4096 is the logarithm of 2.
    int places = DIGITS - 2 - (exponent * 1233 >> 12);
    int shift = FRACTION_BITS - exponent - places;
    long five = FIVES[places];
    long low = mantissa * five;
    long whole = Math.multiplyHigh(mantissa, five) << Long.SIZE - shift | low >>> shift;
    long rest = low & (1L << shift) - 1;
    // Neither end is a whole number, since a power of 5 is odd.
    long most = whole + (2 * rest + five >> shift + 1);
    long tooLow = whole + (4 * rest - (mantissa == LEADING_BIT ? five : 2 * five) >> shift + 2);
    if (most - most % 10 <= tooLow) {
      return point(Math.max(tooLow + 1, whole + (rest >> shift - 1)), places, out, at);
    }
    long hundreds = most / 100;
    if (100 * hundreds > tooLow) {
      // The interval is narrower than 100, so there is no choice.
      return point(hundreds, places - 2, out, at);
    }
    long tens = (whole + 5) / 10;
    tens += 10 * tens <= tooLow ? 1 : 10 * tens > most ? -1 : 0;
    return point(tens, places - 1, out, at);
  }

  /** Writes digits / 10^places, with no zero at the end of a fraction. */
  private static int point(long digits, int places, byte[] out, int at) {
    if (digits < 10 && places == 0) {
      out[at] = (byte) ('0' + digits);
      return at + 1;
    }
    int length = length(digits);
    int zeros = Math.max(0, places + 1 - length);
    int end = at + zeros + length;
    long upper = digits < BILLION ? 0 : digits / BILLION;
    fill((int) (digits - upper * BILLION), out, Math.max(at, end - DIGITS / 2), end);
    fill((int) upper, out, at, end - DIGITS / 2);
    int point = end - places;
    while (end > point && out[end - 1] == '0') {
      end--;
    }
    if (end == point) {
      return end;
    }
    System.arraycopy(out, point, out, point + 1, end - point);
    out[point] = '.';
    return end + 1;
  }

  private static int length(long digits) {
    int power = (Long.SIZE - Long.numberOfLeadingZeros(digits)) * 1233 >> 12;
    return digits >= FIVES[power] << power ? power + 1 : power;
  }

  private static void fill(int digits, byte[] out, int from, int to) {
    long rest = digits;
    for (int i = to - 1; i >= from; i--) {
      // A division by 10, which the quick compiler would not turn into a product by itself.
      long tenth = rest * 0xCCCCCCCDL >>> 35;
      out[i] = (byte) ('0' + rest - 10 * tenth);
      rest = tenth;
    }
  }
}
