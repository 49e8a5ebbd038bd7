package dev.prodigram.cli.text;

/** Escapes, as Java source would, the characters that a terminal would hide or obey. */
public final class VisibleText {
  private VisibleText() {}

  /** The text as a string literal. */
  public static String quoted(String text) {
    return '"' + of(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The text on one line. */
  public static String of(String text) {
    var shown = new StringBuilder(text.length());
    text.codePoints().forEach(codePoint -> append(codePoint, shown));
    return shown.toString();
  }

  private static void append(int codePoint, StringBuilder shown) {
    int shortEscape = "\b\t\n\f\r".indexOf(codePoint);
    if (shortEscape >= 0) {
      shown.append('\\').append("btnfr".charAt(shortEscape));
    } else if (isVisible(codePoint)) {
      shown.appendCodePoint(codePoint);
    } else {
      for (char unit : Character.toChars(codePoint)) {
        shown.append(String.format("\\u%04X", (int) unit));
      }
    }
  }

  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> codePoint == ' ';
      default -> true;
    };
  }
}
