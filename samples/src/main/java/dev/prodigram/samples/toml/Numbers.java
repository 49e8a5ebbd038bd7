package dev.prodigram.samples.toml;

/** Converts numbers, which their tokens have already checked for form. */
final class Numbers {
  private Numbers() {}

  static long integer(String text) {
    String digits = text.replace("_", "");
    int radix =
        switch (digits.length() > 2 ? digits.charAt(1) : '0') {
          case 'x' -> 16;
          case 'o' -> 8;
          case 'b' -> 2;
          default -> 10;
        };
    try {
      return Long.parseLong(digits, radix == 10 ? 0 : 2, digits.length(), radix);
    } catch (NumberFormatException tooLarge) {
      throw new IllegalArgumentException("this integer does not fit in 64 bits", tooLarge);
    }
  }

  static double real(String text) {
    return switch (text) {
      case "inf", "+inf" -> Double.POSITIVE_INFINITY;
      case "-inf" -> Double.NEGATIVE_INFINITY;
      case "nan", "+nan", "-nan" -> Double.NaN;
      default -> Double.parseDouble(text.replace("_", ""));
    };
  }
}
