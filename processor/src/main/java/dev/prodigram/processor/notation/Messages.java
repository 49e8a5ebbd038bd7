package dev.prodigram.processor.notation;

import java.util.Locale;

/** The wording of this stage's errors. */
final class Messages {
  static final String NEEDS_SYMBOL = "a name, 'literal', /regex/ or (group) must come here";
  static final String UNCLOSED_GROUP = "this group has no closing ); a literal parenthesis is '('";
  static final String UNCLOSED_LITERAL = "this literal has no closing '";
  static final String UNCLOSED_REGEX = "this regex has no closing /; a literal slash is '/'";
  static final String EMPTY_LITERAL =
      "a literal cannot be empty; for an apostrophe write '\\'' and for nothing write nothing";
  static final String EMPTY_REGEX = "a regex cannot be empty; two literal slashes are '//'";

  static final String EMPTY_PART =
      "& stands between parts that may come in any order; a literal ampersand is '&'";
  static final String BAD_COUNT =
      "a count is {2}, {1,4} or {2,}. A literal brace is '{'. A repeated part is (...)*";
  static final String LONE_TOUCH =
      "~ goes between two parts that must touch, as in a ~ b. A literal tilde is '~'";
  static final String EMPTY_COUNT = "this count allows no item; the greater number comes last";

  private Messages() {}

  static String countTooHigh(int limit) {
    return "a count cannot exceed " + limit + ". Use + or *, and check the size in the constructor";
  }

  static String tooDeep(int limit) {
    return "groups nest more than " + limit + " deep";
  }

  static String badEscape(char kind) {
    return "\\"
        + kind
        + " is not one of Java's escapes; a backslash is '\\\\', and a regex goes between slashes";
  }

  static String otherRuleSign(String name, String sign) {
    return "a production has no left side, since it belongs to its Java type. Remove `"
        + name
        + " "
        + sign
        + "`, or write `"
        + name
        + " =` for a named rule";
  }

  /** A character that cannot go on a production. Most have a meaning in some other notation. */
  static String unexpected(int found) {
    return switch (found) {
      case ')' -> "this ) closes no group; a literal parenthesis is ')'";
      case '%' ->
          "a separator follows *, + or a count, as in items* % ','; a literal percent sign is '%'";
      case '?', '*', '+' ->
          "this %1$c has nothing to apply to. Put a repeated part in parentheses, or write '%1$c' for a literal"
              .formatted(found);
      case '"' -> "literals take single quotes, as in 'if'";
      case '[' ->
          "a character class is a regex, as in /[a-z]/; an optional part is (...)?, and a literal bracket is '['";
      case '{' ->
          needsQuotes(found)
              + ". A repeated part is (...)*, and a count follows its item, as in a{2}";
      case '=' -> needsQuotes(found) + ". A label is component:symbol";
      case '<' ->
          needsQuotes(found)
              + ". A name stands bare, and a template gets its type arguments from a component's type";
      case ';' -> needsQuotes(found) + ". Nothing marks a production's end";
      default -> needsQuotes(found);
    };
  }

  static String needsQuotes(int found) {
    String text = Character.toString(found);
    return found < 0x7F
        ? "unexpected " + text + "; a literal goes in single quotes, as in '" + text + "'"
        : String.format(
            Locale.ROOT,
            "unexpected %s (U+%04X); a literal goes between plain apostrophes",
            text,
            found);
  }
}
