package dev.prodigram.processor.grammar;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A production whose value does not say what its text does. It is reported only if a later stage
 * finds a real text for each of its paths.
 *
 * @param paths ways through the production, as symbols
 * @param word a token, and the text that it must have on those paths
 * @param wording the message, given the texts
 * @param fix a notation that loses nothing, to be offered if the grammar still compiles with it
 */
public record Loss(
    Production production,
    List<List<Symbol>> paths,
    Optional<Word> word,
    Function<List<String>, String> wording,
    Optional<String> fix) {
  /** A token with one of its texts. */
  public record Word(Terminal token, String text) {}
}
