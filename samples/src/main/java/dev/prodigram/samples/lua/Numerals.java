package dev.prodigram.samples.lua;

import java.util.Locale;

/** Converts numerals, which their token has already checked for form. */
final class Numerals {
  private Numerals() {}

  static Number value(String numeral) {
    String text = numeral.toLowerCase(Locale.ROOT);
    return text.startsWith("0x") ? hexadecimal(text) : decimal(text);
  }

  /** A numeral has no sign, so a negative integer is written as the one that wraps around to it. */
  static String text(Number value) {
    if (value instanceof Long integer && integer < 0) {
      return "0x" + Long.toHexString(integer);
    }
    return value.equals(Double.POSITIVE_INFINITY) ? "1e999" : value.toString();
  }

  /** An integer that is too large becomes a float. */
  private static Number decimal(String text) {
    if (text.contains(".") || text.contains("e")) {
      return Double.valueOf(text);
    }
    try {
      return Long.valueOf(text);
    } catch (NumberFormatException tooLarge) {
      return Double.valueOf(text);
    }
  }

  /** An integer that is too large wraps around, so only its last 16 digits count. */
  private static Number hexadecimal(String text) {
    if (text.contains(".") || text.contains("p")) {
      return Double.valueOf(text.contains("p") ? text : text + "p0");
    }
    return Long.parseUnsignedLong(text, Math.max(2, text.length() - 16), text.length(), 16);
  }
}
