package dev.prodigram.runtime.internal.print;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The ways to write a number so that it converts back to the same value. */
final class NumberSpellings {
  private static final int MAX_ZEROS = 20;

  private NumberSpellings() {}

  /** The plainest spelling that fits, or null. */
  static @Nullable String spelling(@Nullable Object value, Predicate<String> fits) {
    if (!(value instanceof Number)) {
      return null;
    }
    String signed = value.toString();
    boolean negative = signed.startsWith("-");
    String usual = signed.substring(negative ? 1 : 0);
    String plain =
        value instanceof Double && usual.endsWith(".0")
            ? usual.substring(0, usual.length() - 2)
            : usual;
    if (fits.test(negative ? "-" + plain : plain)) {
      return negative ? "-" + plain : plain;
    }
    for (int zeros = 0; zeros <= MAX_ZEROS; zeros++) {
      for (String body : bodies(value, usual, "0".repeat(zeros))) {
        for (String sign : negative ? List.of("-") : List.of("", "+")) {
          if (fits.test(sign + body)) {
            return sign + body;
          }
        }
      }
    }
    return null;
  }

  private static List<String> bodies(Object value, String usual, String zeros) {
    if (usual.equals("NaN") || usual.equals("Infinity")) {
      return usual.equals("NaN") ? List.of() : List.of("1e999", "1.0e999", "1E999", "1.0E999");
    }
    BigDecimal exact =
        value instanceof Double
            ? new BigDecimal(usual).stripTrailingZeros()
            : new BigDecimal(usual);
    // The scale is part of a BigDecimal's value, and a negative one needs an exponent.
    String plain = value instanceof Double || exact.scale() >= 0 ? exact.toPlainString() : usual;
    List<String> bodies = new ArrayList<>(List.of(zeros + plain, zeros + usual));
    if (value instanceof Double) {
      bodies.add(plain + (plain.contains(".") ? "" : ".") + zeros);
    }
    if (value instanceof Double || value instanceof BigDecimal) {
      bodies.add(plain.startsWith("0.") ? plain.substring(1) : plain);
      for (String e : List.of("e", "E")) {
        bodies.add(usual.contains("E") ? usual.replace("E", e) : usual + e + "0");
        bodies.add(exact.unscaledValue() + e + -exact.scale());
      }
    }
    return bodies;
  }
}
