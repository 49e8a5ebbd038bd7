package dev.prodigram.cli.explain;

import dev.prodigram.cli.text.Plural;
import dev.prodigram.processor.grammar.Terminal;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The wording of why a grammar is not in a class, or a text not in its language. */
final class Messages {
  static final String NO_LL_STATES = "An LL(1) parser has no states, so there are no item sets.";
  static final String ENDLESS = "the table reduces for ever here";

  private Messages() {}

  static String tooLarge(Mode mode, long limit, String unit) {
    return String.format(
        Locale.ROOT, "the %s table needs more than %,d %s", mode.title, limit, unit);
  }

  static String building(Mode mode, int states) {
    return String.format(Locale.ROOT, "%s: %,d states so far", mode.title, states);
  }

  static String leftRecursive(String nonterminal) {
    return nonterminal + " is left-recursive:";
  }

  static String bothPredicted(String nonterminal, String token) {
    return "For " + nonterminal + ", before " + token + ", several rules are predicted:";
  }

  static String severalMoves(int state, String path, String token) {
    return "In state %s, %s, there are several moves on %s:"
        .formatted(state, path.isEmpty() ? "at the start" : "after " + path, token);
  }

  static String settled(int conflicts, int left) {
    return Plural.of(conflicts + left, "conflict")
        + (conflicts == 0 ? "" : ", and precedence settles " + (left == 0 ? "all" : conflicts));
  }

  static String deferred(int conflicts) {
    return Plural.of(conflicts, "conflict") + " decided by further lookahead or @Fork";
  }

  static String undecided(int conflicts) {
    return Plural.of(conflicts, "conflict") + " left, which 'prodigram check' explains";
  }

  static String unknownToken(String word) {
    return word + " is not the name or the text of a token";
  }

  static String unexpected(Terminal found, Collection<Terminal> expected) {
    return expected.isEmpty()
        ? "unexpected " + found.name()
        : expected.stream()
            .map(Terminal::name)
            .collect(Collectors.joining(", ", "expected ", " but found " + found.name()));
  }

  static String conflictMet(Mode mode, Terminal token, Stream<String> moves) {
    return "the %s table has a conflict on %s: %s"
        .formatted(mode.title, token.name(), moves.collect(Collectors.joining(", or ")));
  }
}
