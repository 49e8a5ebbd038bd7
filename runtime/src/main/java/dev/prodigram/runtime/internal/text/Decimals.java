package dev.prodigram.runtime.internal.text;

import java.math.BigInteger;

/**
 * Converts decimal text to the nearest {@code double} in place, with exactly the result of {@link
 * Double#parseDouble}, which it falls back on whenever it is not sure.
 */
public final class Decimals {
  private static final int MAX_DIGITS = 18;
  private static final int MAX_EXPONENT = 40;
  private static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  private Decimals() {}

  public static double parse(String text, int start, int end) {
    double value = tryParse(text, start, end);
    return Double.isNaN(value) ? Double.parseDouble(text.substring(start, end)) : value;
  }

  /** The value, or NaN if the text is not a plain decimal of modest size. */
  private static double tryParse(String text, int start, int end) {
    boolean negative = start < end && text.charAt(start) == '-';
    int first = negative ? start + 1 : start;
    int at = first;
    int point = -1;
    long digits = 0;
    for (char c; at < end && (c = text.charAt(at)) >= '0' && c <= '9'; at++) {
      digits = digits * 10 + (c - '0');
    }
    if (at == end && at > first && at - first <= MAX_DIGITS) {
      return negative ? -(double) digits : (double) digits;
    }
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0) {
        point = at;
      } else {
        break;
      }
    }
    int count = at - first - (point < 0 ? 0 : 1);
    int exponent = (point < 0 ? 0 : point + 1 - at) + (at == end ? 0 : exponent(text, at, end));
    if (count == 0 || count > MAX_DIGITS || Math.abs(exponent) > MAX_EXPONENT) {
      return Double.NaN;
    }
    double value = scale(digits, exponent);
    return negative ? -value : value;
  }

  /** The value of a suffix such as {@code e-7}, or a number out of range if it is anything else. */
  private static int exponent(String text, int start, int end) {
    int outOfRange = 1_000;
    if ((text.charAt(start) | 0x20) != 'e' || start + 1 == end) {
      return outOfRange;
    }
    char sign = text.charAt(start + 1);
    int first = start + (sign == '-' || sign == '+' ? 2 : 1);
    int value = first == end || end - first > 3 ? outOfRange : 0;
    for (int at = first; at < end && value < outOfRange; at++) {
      char c = text.charAt(at);
      value = c >= '0' && c <= '9' ? value * 10 + (c - '0') : outOfRange;
    }
    return sign == '-' ? -value : value;
  }

  private static double scale(long digits, int exponent) {
    if (exponent == 0 || digits == 0) {
      return (double) digits;
    }
    if (digits < 1L << 53 && Math.abs(exponent) < EXACT_POWERS.length) {
      // Both operands are exact, so the one rounding is the right one (Clinger).
      return exponent < 0 ? digits / EXACT_POWERS[-exponent] : digits * EXACT_POWERS[exponent];
    }
    // Multiply by the top 64 bits of the power (Lemire, "Number Parsing at a Gigabyte per Second").
    // The true product is less than 2 above the high word, which decides unless it is at a
    // midpoint.
    int zeros = Long.numberOfLeadingZeros(digits);
    long normal = digits << zeros;
    long power = Powers.SIGNIFICANDS[exponent + MAX_EXPONENT];
    long high =
        Math.multiplyHigh(normal, power) + normal + power; // Unsigned: both top bits are set.
    int dropped = 11 - Long.numberOfLeadingZeros(high);
    long rest = high & ((1L << dropped) - 1);
    long half = 1L << (dropped - 1);
    if (rest == half || rest == half - 1) {
      return Double.NaN;
    }
    long significand = (high >>> dropped) + (rest > half ? 1 : 0);
    int binaryExponent = Powers.EXPONENTS[exponent + MAX_EXPONENT] + 64 + dropped - zeros;
    return significand
        * Double.longBitsToDouble((long) (binaryExponent + Double.MAX_EXPONENT) << 52);
  }

  /** Each power of ten as a truncated 64-bit significand times a power of two. */
  private static final class Powers {
    static final long[] SIGNIFICANDS = new long[2 * MAX_EXPONENT + 1];
    static final int[] EXPONENTS = new int[2 * MAX_EXPONENT + 1];

    static {
      int guardBits = 256;
      BigInteger one = BigInteger.ONE.shiftLeft(guardBits);
      for (int exponent = -MAX_EXPONENT; exponent <= MAX_EXPONENT; exponent++) {
        BigInteger power = BigInteger.TEN.pow(Math.abs(exponent));
        BigInteger scaled = exponent < 0 ? one.divide(power) : one.multiply(power);
        int excess = scaled.bitLength() - 64;
        SIGNIFICANDS[exponent + MAX_EXPONENT] = scaled.shiftRight(excess).longValue();
        EXPONENTS[exponent + MAX_EXPONENT] = excess - guardBits;
      }
    }

    private Powers() {}
  }
}
