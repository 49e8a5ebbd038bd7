package dev.prodigram.cli.lex;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What can be told of a rule's C or JavaScript without running it.
 *
 * @param returned the expressions after {@code return}
 * @param enters the start condition that it switches to, unless that is the initial one
 * @param leaves whether it goes back to the initial or the previous start condition
 * @param alters a call that changes what the rule matches
 * @param rest its other code
 */
record Action(
    List<String> returned,
    Optional<String> enters,
    boolean leaves,
    Optional<String> alters,
    String rest) {
  static final String QUOTED = "\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+'";
  private static final Pattern PIECE = Pattern.compile(QUOTED + "|(/\\*(?s:.*?)(?:\\*/|\\z)|//.*)");
  private static final Pattern RETURN = Pattern.compile("\\breturn\\b((?:" + QUOTED + "|[^;}])*+)");
  private static final Pattern SWITCH =
      Pattern.compile(
          "\\b(?:BEGIN|yy_push_state|this\\.begin|this\\.pushState)\\b[\\s('\"]*(\\w+)[^;}]*"
              + "|\\b(?:yy_pop_state|this\\.popState)\\b[^;}]*");
  private static final Pattern ALTERS =
      Pattern.compile("\\b(REJECT|yymore|yyless|unput|(?:yy)?input(?=\\s*\\())\\b");

  private static final Pattern FAILS =
      Pattern.compile("[\\s{%]*+(throw\\b|(?i:[\\w.:]*(error|fatal)\\w*|exit|abort)\\s*\\()");

  static Action of(String source) {
    String code = withoutComments(source);
    List<String> returned =
        RETURN
            .matcher(code)
            .results()
            .map(it -> it.group(1).strip().replaceFirst("(?s)^\\(\\s*(.*?)\\s*\\)$", "$1"))
            .toList();
    List<String> targets =
        SWITCH
            .matcher(code)
            .results()
            .map(it -> it.group(1) == null || it.group(1).equals("0") ? "INITIAL" : it.group(1))
            .toList();
    String rest = SWITCH.matcher(RETURN.matcher(code).replaceAll("")).replaceAll("");
    return new Action(
        returned,
        targets.stream().filter(it -> !it.equals("INITIAL")).findFirst(),
        targets.contains("INITIAL"),
        ALTERS.matcher(code).results().map(it -> it.group(1)).findFirst(),
        rest);
  }

  /** Whether the first thing that it does is to report an error. */
  boolean fails() {
    return FAILS.matcher(rest).lookingAt();
  }

  boolean doesMore() {
    return !rest.matches("([\\s;{}%]|continue|break|do|while\\s*\\(0\\))*+");
  }

  static String withoutComments(String code) {
    return PIECE.matcher(code).replaceAll(it -> it.group(1) == null ? "$0" : " ");
  }

  /** Whether every brace and comment is closed. */
  static boolean isComplete(String code) {
    String bare = PIECE.matcher(code).replaceAll(it -> isOpenComment(it.group()) ? "{{{" : "");
    return bare.chars().map(it -> it == '{' ? 1 : it == '}' ? -1 : 0).sum() <= 0;
  }

  private static boolean isOpenComment(String piece) {
    return piece.startsWith("/*") && piece.indexOf("*/", 2) < 0;
  }
}
