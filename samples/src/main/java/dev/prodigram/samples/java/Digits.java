package dev.prodigram.samples.java;

/** The regexes for numbers (3.10.1 and 3.10.2). */
final class Digits {
  private static final String DECIMAL = "([0-9]([0-9_]*[0-9])?)";
  private static final String HEX = "([0-9a-fA-F]([0-9a-fA-F_]*[0-9a-fA-F])?)";
  private static final String EXPONENT = "([eE][+-]?" + DECIMAL + ")";

  static final String INTEGER =
      "0|[1-9]([0-9_]*[0-9])?|0[xX]" + HEX + "|0[0-7_]*[0-7]|0[bB][01]([01_]*[01])?";

  static final String DECIMAL_FLOAT =
      ("(" + DECIMAL + "\\." + DECIMAL + "?|\\." + DECIMAL + ")" + EXPONENT + "?[fFdD]?")
          + ("|" + DECIMAL + "(" + EXPONENT + "[fFdD]?|[fFdD])");

  static final String HEX_FLOAT =
      "0[xX](" + HEX + "\\.?|" + HEX + "?\\." + HEX + ")[pP][+-]?" + DECIMAL + "[fFdD]?";

  private Digits() {}
}
