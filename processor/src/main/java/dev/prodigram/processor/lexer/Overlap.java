package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;

/**
 * Two tokens that can meet and that tie on a text.
 *
 * @param winner the one to suggest as the winner
 */
record Overlap(
    Lexicon.Token earlier,
    Lexicon.Token later,
    String text,
    Lexicon.Token winner,
    Meeting meeting) {
  Lexicon.Token loser() {
    return winner.terminal().equals(later.terminal()) ? earlier : later;
  }

  boolean involves(Terminal token) {
    return earlier.terminal().equals(token) || later.terminal().equals(token);
  }
}
