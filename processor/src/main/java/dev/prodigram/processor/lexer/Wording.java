package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import java.util.Locale;
import java.util.stream.Collectors;

/** How messages show tokens and their texts. */
public final class Wording {
  private static final int MAX_EXAMPLE_LENGTH = 80;

  private Wording() {}

  /** As the source has it: the names given for syntax errors need not be distinct. */
  public static String name(Lexicon.Token token) {
    return token.declared() ? token.origin().declaration() : token.terminal().name();
  }

  /** The text in backticks, with escapes for what cannot be seen. */
  public static String example(String text) {
    if (text.isEmpty()) {
      return "the empty text";
    }
    String shown =
        text.codePoints()
            .limit(MAX_EXAMPLE_LENGTH)
            .mapToObj(Wording::visible)
            .collect(Collectors.joining("", "`", "`"));
    int left = text.codePointCount(0, text.length()) - MAX_EXAMPLE_LENGTH;
    return left > 0 ? shown + " with " + left + " more characters" : shown;
  }

  private static String visible(int codePoint) {
    int named = "\n\r\t".indexOf(codePoint);
    if (named >= 0) {
      return "\\" + "nrt".charAt(named);
    }
    boolean invisible =
        switch (Character.getType(codePoint)) {
          case Character.CONTROL,
              Character.FORMAT,
              Character.SURROGATE,
              Character.PRIVATE_USE,
              Character.UNASSIGNED ->
              true;
          default -> codePoint != ' ' && Character.isSpaceChar(codePoint);
        };
    return invisible
        ? String.format(Locale.ROOT, "\\x{%X}", codePoint)
        : Character.toString(codePoint);
  }
}
