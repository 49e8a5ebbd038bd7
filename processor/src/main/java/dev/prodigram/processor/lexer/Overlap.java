package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import java.util.Optional;

/**
 * Two tokens that can meet and that tie on a text.
 *
 * @param winner the one to suggest as the winner
 * @param inDoubt a production that may or may not have ended, if the tokens meet only because of
 *     that
 */
record Overlap(
    Lexicon.Token earlier,
    Lexicon.Token later,
    String text,
    Lexicon.Token winner,
    Optional<Production> inDoubt) {
  Lexicon.Token loser() {
    return winner.terminal().equals(later.terminal()) ? earlier : later;
  }

  boolean involves(Terminal token) {
    return earlier.terminal().equals(token) || later.terminal().equals(token);
  }
}
