package dev.prodigram.processor.report;

import java.util.Locale;

/** Escapes text for HTML and SVG, in content and in quoted attributes. */
final class Html {
  private Html() {}

  static String escape(String text) {
    return visible(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  static String code(String text) {
    return "<code>" + escape(text) + "</code>";
  }

  /** Spells out what a reader could not see, and what UTF-8 could not encode. */
  static String visible(String text) {
    StringBuilder visible = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      int named = "\n\r\t".indexOf(c);
      if (named >= 0) {
        visible.append('\\').append("nrt".charAt(named));
      } else if (isHidden(c)) {
        for (char unit : Character.toChars(c)) {
          visible.append(String.format(Locale.ROOT, "\\u%04X", (int) unit));
        }
      } else {
        visible.appendCodePoint(c);
      }
    }
    return visible.toString();
  }

  private static boolean isHidden(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || (c != ' ' && Character.isSpaceChar(c));
  }
}
