package dev.prodigram.processor.regex;

import java.util.Locale;

/** The wording of everything that can be wrong with a regex. */
enum Mistake {
  UNCLOSED_GROUP("this ( is never closed; to match a parenthesis, write [(]"),
  UNOPENED_GROUP("this ) closes no group; to match a parenthesis, write [)]"),
  UNCLOSED_CLASS("this [ is never closed; to match a bracket, put a backslash before it"),
  EMPTY_INTERSECTION("&& needs characters on each side; to match an ampersand, write one &"),
  NOTHING_TO_REPEAT("there is nothing before this %1$s to repeat; to match it, write [%1$s]"),
  REPEATED_REPEAT("a repeat cannot follow a repeat; put the first one in parentheses"),
  BAD_COUNT("a count looks like {3}, {3,} or {3,5}; to match a brace, write [{]"),
  BACKWARD_COUNT("this count's minimum is above its maximum"),
  BACKWARD_RANGE("this range runs backwards; to match a hyphen, put it last in the brackets"),
  CLASS_ENDS_RANGE("a range must end in one character; to match a hyphen, put it last"),
  TRAILING_BACKSLASH("the regex ends in a backslash that escapes nothing; to match one, double it"),
  UNKNOWN_ESCAPE("\\%s means nothing here; to match a backslash, double it"),
  BAD_ESCAPE("this escape is malformed; it should look like %s"),
  UNKNOWN_CHARACTER("Unicode has no character of this name"),
  UNKNOWN_PROPERTY(
      "there is no character class of this name; try a category (\\p{Lu}), a script"
          + " (\\p{IsGreek}), a block (\\p{InArrows}) or a property (\\p{IsAlphabetic})"),
  UNSUPPORTED_ESCAPE("%s cannot be used in a token; spell out the characters to match"),
  BACK_REFERENCE(
      "a token cannot use a back-reference; write one alternative for each case, as in"
          + " 'a*'|\"a*\", or read on with a Cursor parameter"),
  UNKNOWN_GROUP("after (? must come one of : = ! <= <! > <name> or the flags i s m u x U d"),
  BAD_GROUP_NAME("a group's name is a letter, then letters and digits, as in (?<text>...)"),
  DUPLICATE_GROUP(
      "there is already a group named %s. For a token with two forms, declare two tokens"),
  TEXT_NOT_ONCE(
      "the group named text must match exactly once, so it cannot be optional, repeated, in one"
          + " alternative or in look-around"),
  TEXT_NOT_FIXED(
      "what stands %s the group named text must have a fixed length; move the part that varies"
          + " into the group"),
  MISPLACED_LOOK(
      "a look-ahead of unbounded length can only begin or end a token; give its repeats a"
          + " maximum, as in {0,8} for *, or split the token here"),
  INTRICATE_LOOK("this look-around depends on the input's end in a way that a token cannot test"),
  ATOMIC(
      "a possessive repeat or atomic group could change what matches here, and a token cannot"
          + " honour that; use a plain one, since tokens never backtrack"),
  MATCHES_NOTHING("this regex can never match any text"),
  TOO_DEEP("the regex nests more than %s deep"),
  TOO_MANY_STATES(
      "the regex needs more than %s states to match; use smaller counts, or match more loosely"
          + " and check the text in the token's constructor"),
  TOO_MANY_LOOKS("the regex has more than %s combinations of look-around; split the token"),
  TOO_MUCH_WORK("the regex is too complex to compile; use smaller counts, or split the token");

  private final String wording;

  Mistake(String wording) {
    this.wording = wording;
  }

  RegexException at(int offset, Object... details) {
    boolean tooLarge =
        switch (this) {
          case TOO_DEEP, TOO_MANY_STATES, TOO_MANY_LOOKS, TOO_MUCH_WORK -> true;
          default -> false;
        };
    return new RegexException(String.format(Locale.ROOT, wording, details), offset, tooLarge);
  }
}
