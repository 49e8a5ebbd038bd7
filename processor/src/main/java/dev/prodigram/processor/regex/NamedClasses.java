package dev.prodigram.processor.regex;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The code points of classes such as {@code \w} and {@code \p{Lu}}, as this JDK defines them. */
final class NamedClasses {
  static final CodePoints VERTICAL_SPACE =
      CodePoints.of('\n', 0x0B, '\f', '\r', 0x85, 0x2028, 0x2029);

  static final String WORD = "[\\p{L}\\p{M}\\p{Nd}_]";

  private static final int RELEVANT_FLAGS =
      Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS;
  private static final Pattern ASCII_BY_DEFAULT =
      Pattern.compile(
          "\\\\([dsw]|p\\{(Lower|Upper|ASCII|Alpha|Digit|Alnum|Punct|Graph|Print|Blank|Cntrl"
              + "|XDigit|Space)})");
  private static final Pattern BY_CATEGORY =
      Pattern.compile(
          "\\\\p([CLMNPSZ]|\\{([CLMNPSZ][a-z]?|java(Letter|Digit|LetterOrDigit|JavaIdentifier(Start|Part)))})");
  private static final Map<String, CodePoints> LISTED = new ConcurrentHashMap<>();

  private NamedClasses() {}

  /**
   * The class that an escape names.
   *
   * @throws IllegalArgumentException if there is no such class
   */
  static CodePoints of(String escape, int flags) {
    int relevant = flags & RELEVANT_FLAGS;
    return LISTED.computeIfAbsent(relevant + escape, key -> list(escape, relevant));
  }

  static CodePoints dot(int flags) {
    return (flags & Pattern.DOTALL) != 0 ? CodePoints.ALL : lineEnds(flags).complement();
  }

  /** What ends a line for a dot or a comment. */
  static CodePoints lineEnds(int flags) {
    return (flags & Pattern.UNIX_LINES) != 0
        ? CodePoints.of('\n')
        : CodePoints.of('\n', '\r', 0x85, 0x2028, 0x2029);
  }

  private static CodePoints list(String escape, int flags) {
    boolean ascii =
        (flags & Pattern.UNICODE_CHARACTER_CLASS) == 0
            && ASCII_BY_DEFAULT.matcher(escape).matches();
    return UnicodeScan.matching(
        ascii ? 127 : Character.MAX_CODE_POINT,
        Pattern.compile(escape + "+", flags),
        escape.equals(WORD) || BY_CATEGORY.matcher(escape).matches());
  }
}
