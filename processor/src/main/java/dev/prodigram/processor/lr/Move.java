package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;

/** What the parser does in a state, given a lookahead. */
public sealed interface Move {
  /** Takes the token and goes to the state numbered {@code target}. */
  record Shift(int target) implements Move {}

  /** Replaces the rule's right side by its left. */
  record Reduce(Rule rule) implements Move {}

  /** Ends the parse, at the end of input after the start symbol. */
  record Accept() implements Move {}
}
