package dev.prodigram.processor.regex;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A position in a regex's source, and the flags in force there. It hides {@code \Q}, {@code \E} and
 * the white space and comments that the flag {@code x} allows.
 */
final class RegexText {
  /** What {@link #peek} gives at the end. */
  static final int END = -1;

  /** What {@link #peek} gives for a quoted character, which is never syntax. */
  static final int QUOTED = -2;

  private final String source;
  private int position;
  private boolean quoting;

  /** The flags, as {@link Pattern} numbers them. */
  int flags;

  RegexText(String source, int flags) {
    this.source = source;
    this.flags = flags;
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }

  /** The index of the next code point that counts. */
  int offset() {
    skipHidden();
    return position;
  }

  /** Goes back to an offset at which nothing was quoted. */
  void rewind(int offset) {
    position = offset;
    quoting = false;
  }

  int peek() {
    if (offset() == source.length()) {
      return END;
    }
    return quoting ? QUOTED : source.codePointAt(position);
  }

  /** Takes the next code point that counts, quoted or not. */
  int take() {
    skipHidden();
    return takeAdjacent();
  }

  /** Takes the very next code point, as after a backslash. */
  int takeAdjacent() {
    if (position == source.length()) {
      return END;
    }
    int codePoint = source.codePointAt(position);
    position += Character.charCount(codePoint);
    return codePoint;
  }

  /** Whether these characters come next. */
  boolean isAt(String syntax) {
    return peek() >= 0 && source.startsWith(syntax, position);
  }

  /** Takes these characters if they come next. */
  boolean accept(String syntax) {
    if (!isAt(syntax)) {
      return false;
    }
    position += syntax.length();
    return true;
  }

  /** Takes the text up to a closing character, and that character, if there is one. */
  Optional<String> takeUntil(char close) {
    int end = source.indexOf(close, position);
    if (end < 0) {
      return Optional.empty();
    }
    String taken = source.substring(position, end);
    position = end + 1;
    return Optional.of(taken);
  }

  /**
   * Takes a number of {@code min} to {@code max} digits; -1 if too short. Large values level off.
   */
  int takeNumber(int radix, int min, int max) {
    long value = 0;
    int count = 0;
    for (; count < max && peek() < 128 && Character.digit(peek(), radix) >= 0; count++) {
      value = Math.min(value * radix + Character.digit(take(), radix), Node.UNBOUNDED - 1);
    }
    return count < min ? -1 : (int) value;
  }

  /** The code point, with the other cases that the flags add. */
  CodePoints cased(int codePoint) {
    return foldsUnicode() ? CodePoints.of(codePoint).ignoringCase() : cased(codePoint, codePoint);
  }

  /** The range, with the other cases that the flags add. */
  CodePoints cased(int first, int last) {
    CodePoints range = CodePoints.range(first, last);
    if (!has(Pattern.CASE_INSENSITIVE)) {
      return range;
    }
    return foldsUnicode() ? CaseFolding.ofRange(first, last) : CaseFolding.ascii(range);
  }

  private boolean foldsUnicode() {
    return has(Pattern.CASE_INSENSITIVE) && has(Pattern.UNICODE_CASE);
  }

  private void skipHidden() {
    while (position < source.length()) {
      char next = source.charAt(position);
      if (source.startsWith(quoting ? "\\E" : "\\Q", position)) {
        quoting = !quoting;
        position += 2;
      } else if (quoting || !has(Pattern.COMMENTS)) {
        return;
      } else if (next == '#') {
        CodePoints lineEnds = NamedClasses.lineEnds(flags);
        while (position < source.length() && !lineEnds.contains(source.charAt(position))) {
          position++;
        }
      } else if (next == ' ' || (next >= '\t' && next <= '\r')) {
        position++;
      } else {
        return;
      }
    }
  }
}
