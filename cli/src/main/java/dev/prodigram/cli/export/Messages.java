package dev.prodigram.cli.export;

/** The wording of what an export leaves out. */
final class Messages {
  static final String CHOICES_LEFT_OUT =
      "EBNF cannot say precedence or preferences, so the exported rules are ambiguous without them";

  static final String PREFERENCES_APPROXIMATED =
      "@Prefer becomes a dynamic precedence, which weighs whole readings and may choose otherwise";
  static final String CONFLICTS_UNKNOWN =
      "the grammar is too large to list its conflicts; add those that tree-sitter reports";
  static final String NONASSOC_AS_LEFT =
      "tree-sitter has no nonassoc, so those operators group to the left";

  static final String TOUCH_LEFT_OUT = "~ is not carried over";
  static final String SKIP_LEFT_OUT = "@Skip is not carried over";
  static final String NO_SKIP_LEFT_OUT = "@NoSkip is not carried over";

  static final String LEVELS_NEED_LOOKAHEAD =
      "the next token does not identify some operators, so the other tool may apply their levels otherwise";

  static final String NEEDS_GLR =
      "one token of lookahead does not decide this grammar, so the file asks for %glr-parser";

  private Messages() {}

  static String unspelled(String token) {
    return token + " has no regex, so the other tool's lexer must supply it";
  }

  static String hasCursor(String token) {
    return token + " reads on with a Cursor; only its regex is carried over";
  }

  static String tooIntricate(String token) {
    return "the regex of " + token + " is too large to translate, and is left out";
  }

  static String lookAround(String token) {
    return "the look-around or anchor of " + token + " is left out";
  }

  static String reserves(String token) {
    return token + " reserves keywords, which is not carried over";
  }

  static String nested(String open) {
    return "comments that begin with " + open + " nest, which is not carried over";
  }

  static String notColoured(String token) {
    return token + " does not look like a string, a number or a name, so it gets no colour";
  }

  static String decidedOtherwise(String production, String token) {
    return "Bison may choose otherwise than the grammar at the end of "
        + production
        + ", before "
        + token;
  }
}
