package dev.prodigram.processor.notation;

import java.util.HexFormat;
import java.util.OptionalInt;

/** Reads the words of the notation. It always stands at the start of one, or at the end. */
final class Scanner {
  private final String text;
  private int at;

  Scanner(String text) {
    this.text = text;
    moveTo(0);
  }

  int offset() {
    return at;
  }

  void moveTo(int offset) {
    at = offset;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  /** The next code point, or -1 at the end. */
  int peek() {
    return at < text.length() ? text.codePointAt(at) : -1;
  }

  boolean take(String symbol) {
    boolean found = text.startsWith(symbol, at);
    if (found) {
      moveTo(at + symbol.length());
    }
    return found;
  }

  /** Reads digits, if any come next. A number too large for an int counts as the largest. */
  OptionalInt number() {
    int end = at;
    long value = 0;
    for (; end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9'; end++) {
      value = Math.min(Integer.MAX_VALUE, 10 * value + text.charAt(end) - '0');
    }
    OptionalInt number = end == at ? OptionalInt.empty() : OptionalInt.of((int) value);
    moveTo(end);
    return number;
  }

  boolean atName() {
    return Character.isJavaIdentifierStart(peek());
  }

  /** Reads a simple or qualified name. */
  String name() {
    int start = at;
    int end = at;
    while (isNamePart(end) || (text.startsWith(".", end) && isNamePart(end + 1))) {
      end = text.offsetByCodePoints(end, 1);
    }
    moveTo(end);
    return text.substring(start, end);
  }

  private boolean isNamePart(int offset) {
    return offset < text.length() && Character.isJavaIdentifierPart(text.codePointAt(offset));
  }

  Term.Literal literal() throws NotationException {
    int start = at;
    StringBuilder value = new StringBuilder();
    int end = start + 1;
    while (!text.startsWith("'", end)) {
      if (end >= text.length()) {
        throw new NotationException(start, Messages.UNCLOSED_LITERAL);
      }
      if (text.charAt(end) == '\\' && end + 1 < text.length()) {
        end = escape(end, value);
      } else {
        value.append(text.charAt(end++));
      }
    }
    if (value.isEmpty()) {
      throw new NotationException(start, Messages.EMPTY_LITERAL);
    }
    boolean ignoreCase =
        text.startsWith("i", end + 1) && !isNamePart(end + 2) && !text.startsWith(":", end + 2);
    moveTo(end + (ignoreCase ? 2 : 1));
    return new Term.Literal(value.toString(), ignoreCase, start);
  }

  /** Appends what the escape at {@code start} means in Java, and returns its end. */
  private int escape(int start, StringBuilder value) throws NotationException {
    char kind = text.charAt(start + 1);
    int end = start + 2;
    try {
      if (kind == 'u') {
        end += 4;
        value.append((char) HexFormat.fromHexDigits(text, start + 2, end));
        return end;
      }
      int longest = Math.min(text.length(), start + (kind <= '3' ? 4 : 3));
      while (isOctal(kind) && end < longest && isOctal(text.charAt(end))) {
        end++;
      }
      value.append(text.substring(start, end).translateEscapes());
      return end;
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new NotationException(start, Messages.badEscape(kind));
    }
  }

  private static boolean isOctal(char c) {
    return c >= '0' && c <= '7';
  }

  /** Reads a regex, which ends at a slash that is neither escaped nor in a character class. */
  Term.InlineRegex regex() throws NotationException {
    int start = at + 1;
    int classes = 0;
    int firstSlash = -1;
    int end = start;
    for (; end < text.length() && (classes > 0 || text.charAt(end) != '/'); end++) {
      switch (text.charAt(end)) {
        case '\\' -> end++;
        case '[' -> classes++;
        case ']' -> classes = Math.max(0, classes - 1);
        case '/' -> firstSlash = firstSlash < 0 ? end : firstSlash;
        default -> {}
      }
    }
    // With brackets that do not balance, the regex's own error says more than a missing slash.
    end = end < text.length() ? end : firstSlash;
    if (end < 0) {
      throw new NotationException(at, Messages.UNCLOSED_REGEX);
    }
    if (end == start) {
      throw new NotationException(at, Messages.EMPTY_REGEX);
    }
    moveTo(end + 1);
    return new Term.InlineRegex(text.substring(start, end), start);
  }
}
