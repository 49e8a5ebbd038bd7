package dev.prodigram.cli.lex;

/** The wording of what cannot be carried over from Lex rules. */
final class Messages {
  static final String NO_RULES = "there is no %% here, so the file has no rules";
  static final String CODE_DROPPED = "the action's other code is left out";
  static final String SKIPPED_WITH_CODE =
      "this rule returns no token, so its text is skipped; its code is left out";
  static final String CATCH_ALL =
      "this catch-all rule is left out; text that no token matches is a syntax error";
  static final String C_COMMENT = "the action is taken to skip on to */, so this became a @Comment";
  static final String END_RULE = "this rule for the end of input is left out";
  static final String MATCHES_EMPTY = leftOut("it can match the empty text");
  static final String REPORTS_ERROR =
      leftOut("it reports an error, as the parser will on such text");
  static final String NEVER_CLOSED = "this is never closed, so the rest of the file is left out";
  static final String NOT_UNDERSTOOD = "this line is not a definition, and is left out";

  private Messages() {}

  static String leftOut(String reason) {
    return "this rule is left out: " + reason;
  }

  static String unknownMacro(String name) {
    return "the macro {" + name + "} is not defined";
  }

  static String endlessMacro(String name) {
    return "the macro {" + name + "} uses itself, or macros nest too deeply";
  }

  static String tooLong(int limit) {
    return "its macros expand to more than " + limit + " characters";
  }

  static String notClosed(char open) {
    return "a " + open + " in its pattern is never closed";
  }

  static String unknownClass(String name) {
    return "there is no class [:" + name + ":]";
  }

  static String unknownToken(String value) {
    return leftOut("it returns " + value + ", which is not a token that the grammar's rules use");
  }

  static String guessedToken(String chosen) {
    return "the action computes its token; here the text is always " + chosen;
  }

  static String alters(String call) {
    return "the action uses "
        + call
        + ", which has no counterpart, so check what the token matches";
  }

  static String joined(String condition) {
    return "this rule and those of the start condition "
        + condition
        + " became one regex, without their code";
  }

  static String contextual(String condition) {
    return "the start condition "
        + condition
        + " is dropped; the token is tried wherever the grammar allows it";
  }

  static String conditional(String condition) {
    return leftOut("it returns no token, and holds only in the start condition " + condition);
  }

  static String switches(String condition) {
    return leftOut("it returns no token, and only enters the start condition " + condition);
  }

  static String shadowed(String token) {
    return "an earlier rule takes this text, so " + token + " keeps its placeholder";
  }
}
