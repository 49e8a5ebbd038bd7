package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.Span;
import java.util.Locale;

/** Shows users' text in messages: visibly, on one line, and at a bounded length. */
public final class Display {
  public static final int MAX_REASON = 1_000;
  private static final int MAX_QUOTE = 40;
  private static final int CONTEXT = 60;
  private static final String CUT = "...";

  private Display() {}

  /** The place and reason, then the source line, then a caret under the span. */
  public static String message(Span span, String reason) {
    String text = span.source().text();
    int lineStart = Sources.lines(span.source()).lineStart(span.start());
    int from = boundary(text, Math.max(lineStart, span.start() - CONTEXT));
    int to = span.start();
    while (to < text.length() && to - span.start() < CONTEXT && !Lines.isBreak(text.charAt(to))) {
      to += Character.charCount(text.codePointAt(to));
    }
    boolean cutEnd = to < text.length() && !Lines.isBreak(text.charAt(to));
    int markEnd = Math.min(span.end(), to);
    String before = (from > lineStart ? CUT : "") + sourceText(text, from, span.start());
    String marked = sourceText(text, span.start(), markEnd);
    String after = sourceText(text, markEnd, to) + (cutEnd ? CUT : "");
    return bounded(span.source().name())
        + ":"
        + span.line()
        + ":"
        + span.column()
        + ": "
        + reason
        + "\n  "
        + before
        + marked
        + after
        + "\n  "
        + " ".repeat(width(before))
        + "^".repeat(Math.max(1, width(marked)));
  }

  public static String bounded(String text) {
    // Spelling a character out makes it up to ten long.
    return cut(visible(cut(text, MAX_REASON)), MAX_REASON);
  }

  public static String quoted(String text) {
    return "'" + visible(cut(text, MAX_QUOTE)) + "'";
  }

  /** The character at an offset. A CR with no LF is named, as it rarely counts as a line break. */
  public static String character(String text, int offset) {
    return text.charAt(offset) == '\r' && !text.startsWith("\n", offset + 1)
        ? "U+000D CARRIAGE RETURN"
        : character(text.codePointAt(offset));
  }

  /** A character by itself, with its Unicode name unless it is plain ASCII. */
  public static String character(int c) {
    if (c > ' ' && c < 0x7F) {
      return c == '\'' ? "\"'\"" : "'" + (char) c + "'";
    }
    if (Lines.isBreak(c)) {
      return "line break";
    }
    if (c == ' ' || c == '\t') {
      return c == ' ' ? "space" : "tab";
    }
    String name = Character.isDefined(c) ? Character.getName(c) : "unassigned";
    String spelled = code(c) + " " + name;
    return isInvisible(c) ? spelled : "'" + Character.toString(c) + "' (" + spelled + ")";
  }

  public static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> false;
    };
  }

  private static String sourceText(String text, int from, int to) {
    return visible(text.substring(from, to).replace('\t', ' '));
  }

  private static String visible(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      shown.append(
          switch (c) {
            case '\n' -> "\\n";
            case '\r' -> "\\r";
            case '\t' -> "\\t";
            default -> isInvisible(c) ? "<" + code(c) + ">" : Character.toString(c);
          });
    }
    return shown.toString();
  }

  private static String code(int c) {
    return String.format(Locale.ROOT, "U+%04X", c);
  }

  static String cut(String text, int length) {
    return text.length() <= length ? text : text.substring(0, boundary(text, length)) + CUT;
  }

  /** The offset itself, or the one before if it would split a surrogate pair. */
  public static int boundary(String text, int offset) {
    return offset > 0
            && offset < text.length()
            && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset))
        ? offset - 1
        : offset;
  }

  /** The cells that a terminal gives the text, near enough to put a caret under it. */
  private static int width(String text) {
    return text.codePoints().map(Display::width).sum();
  }

  private static int width(int c) {
    if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    boolean wide =
        (c >= 0x2E80 && c <= 0xD7A3)
            || (c >= 0xFF01 && c <= 0xFF60)
            || (c >= 0x1F300 && c <= 0x3FFFF);
    return wide ? 2 : 1;
  }
}
