package dev.prodigram.samples.java;

/** Unicode escapes (3.3) and escape sequences (3.10.7), as regexes and decoded. */
final class Escapes {
  static final String HEX = "[0-9a-fA-F]";

  /** The four digits of a character past U+007F. */
  static final String BEYOND_ASCII =
      "([1-9a-fA-F]" + HEX + "{3}|0[1-9a-fA-F]" + HEX + "{2}|00[89a-fA-F]" + HEX + ")";

  /** A Unicode escape of any character but the backslash, which begins an escape sequence. */
  private static final String UNICODE =
      "\\\\u+(00[0-467]" + HEX + "|005[0-9abd-fABD-F]|" + BEYOND_ASCII + ")";

  private static final String BACKSLASH = "\\\\(u+005[cC])?";
  private static final String SEQUENCE =
      BACKSLASH + "([bstnfr\"']|" + BACKSLASH + "|\\\\u+002[27]|[0-3]?[0-7]?[0-7])";

  static final String ESCAPE = "(" + UNICODE + "|" + SEQUENCE + ")";

  private Escapes() {}

  /** The characters that a literal's text stands for. */
  static String decode(String text) {
    return decodeUnicode(text).translateEscapes();
  }

  /** Replaces the Unicode escapes in a token's text, where they are known to be well formed. */
  static String decodeUnicode(String text) {
    int at = text.indexOf('\\');
    if (at < 0) {
      return text;
    }
    var decoded = new StringBuilder();
    int from = 0;
    while (at >= 0) {
      if (text.charAt(at + 1) == 'u') {
        int digits = at + 2;
        while (text.charAt(digits) == 'u') {
          digits++;
        }
        decoded
            .append(text, from, at)
            .append((char) Integer.parseInt(text, digits, digits + 4, 16));
        from = digits + 4;
      }
      at = text.indexOf('\\', at + 2);
    }
    return decoded.append(text, from, text.length()).toString();
  }
}
