package dev.prodigram.samples.toml;

/** Decodes the text between a string's quotes, which its token has already checked for form. */
final class Strings {
  private Strings() {}

  /** Drops a line break that follows the opening quotes, and makes each of the others an LF. */
  static String lines(String text) {
    String lines = text.replace("\r\n", "\n");
    return lines.startsWith("\n") ? lines.substring(1) : lines;
  }

  static String unescape(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    var decoded = new StringBuilder(text.length());
    int from = 0;
    for (int at = text.indexOf('\\'); at >= 0; at = text.indexOf('\\', from)) {
      decoded.append(text, from, at);
      char kind = text.charAt(at + 1);
      from = at + 2;
      switch (kind) {
        case 'b' -> decoded.append('\b');
        case 't' -> decoded.append('\t');
        case 'n' -> decoded.append('\n');
        case 'f' -> decoded.append('\f');
        case 'r' -> decoded.append('\r');
        case 'u', 'U' -> {
          from += kind == 'u' ? 4 : 8;
          decoded.appendCodePoint(scalarValue(text.substring(at, from)));
        }
        case ' ', '\t', '\n' -> from = endOfWhiteSpace(text, from);
        default -> decoded.append(kind);
      }
    }
    return decoded.append(text, from, text.length()).toString();
  }

  private static int scalarValue(String escape) {
    long value = Long.parseLong(escape.substring(2), 16);
    if (value > Character.MAX_CODE_POINT
        || (value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE)) {
      throw new IllegalArgumentException(escape + " is not a Unicode scalar value");
    }
    return (int) value;
  }

  private static int endOfWhiteSpace(String text, int start) {
    int end = start;
    while (end < text.length() && " \t\n".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return end;
  }
}
