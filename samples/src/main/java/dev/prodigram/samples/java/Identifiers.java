package dev.prodigram.samples.java;

import dev.prodigram.Production;
import dev.prodigram.Token;

/** 3.8. A {@code String} in any production is an identifier, with its Unicode escapes decoded. */
final class Identifiers {
  private static final String ESCAPED_LETTER =
      "\\\\u+(00(24|[46][1-9a-fA-F]|[57][0-9aA]|5[fF])|" + Escapes.BEYOND_ASCII + ")";
  private static final String LETTER = "(\\p{javaJavaIdentifierStart}|" + ESCAPED_LETTER + ")";
  private static final String LETTER_OR_DIGIT =
      "(\\p{javaJavaIdentifierPart}|" + ESCAPED_LETTER + "|\\\\u+003[0-9])";

  /** These words are reserved, though no production has them (3.9). */
  private static final String NOT_UNUSED_KEYWORD = "(?!(const|goto|_)(?!" + LETTER_OR_DIGIT + "))";

  private Identifiers() {}

  /** The words of a module declaration are keywords only where it takes one (3.9). */
  @Token(
      value = NOT_UNUSED_KEYWORD + LETTER + LETTER_OR_DIGIT + "*",
      name = "identifier",
      reserveKeywords = true,
      except = {
        "exports",
        "module",
        "open",
        "opens",
        "provides",
        "requires",
        "to",
        "transitive",
        "uses",
        "with"
      })
  static String typeIdentifier(String text) {
    return Escapes.decodeUnicode(text);
  }

  /** These words may name anything but a type. */
  @Production("word:('permits' | 'record' | 'sealed' | 'var' | 'yield')")
  static String contextualKeyword(String word) {
    return word;
  }
}
