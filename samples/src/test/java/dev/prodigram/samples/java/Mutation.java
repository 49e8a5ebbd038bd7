package dev.prodigram.samples.java;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** A text in which one token was deleted, doubled, replaced or put in. */
record Mutation(String text, int at) {
  /** Java's tokens closely enough, after the comments, which are group 1. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(//.*+|/\\*(?s:.*?)\\*/)|\"\"\"(?s:.*?)\"\"\"|\"(?:[^\"\\\\]++|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++'"
              + "|[0-9][\\w.]*+|[\\w$]++|->|::|\\.\\.\\.|\\+\\+|--|&&|\\|\\||(?:<<|>>>?|[-+*/%&|^!=<>])=?|\\S");

  /** New tokens come from the same text, so they are as frequent as in real code. */
  static Optional<Mutation> of(String text, Random random) {
    List<MatchResult> tokens =
        TOKEN.matcher(text).results().filter(token -> token.start(1) < 0).toList();
    if (tokens.isEmpty()) {
      return Optional.empty();
    }
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String other = tokens.get(random.nextInt(tokens.size())).group();
    String replacement =
        switch (random.nextInt(4)) {
          case 0 -> "";
          case 1 -> token.group() + " " + token.group();
          case 2 -> other;
          default -> other + " " + token.group();
        };
    String mutated =
        text.substring(0, token.start()) + " " + replacement + " " + text.substring(token.end());
    return Optional.of(new Mutation(mutated, token.start()));
  }

  String line() {
    int end = text.indexOf('\n', at);
    return text.substring(text.lastIndexOf('\n', at) + 1, end < 0 ? text.length() : end).strip();
  }
}
