package dev.prodigram.processor.lexer;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Symbol;

/** A point of the grammar at which either of two tokens can come. */
public sealed interface Meeting {
  /** A point of which nothing more is known. */
  record Somewhere() implements Meeting {}

  /** Before the first token. */
  record AtStart() implements Meeting {}

  /** Right after a token of a production. */
  record After(Symbol token, Production production) implements Meeting {}

  /** Rival readings take one token each, while it is in doubt whether the production has ended. */
  record InDoubt(Production production) implements Meeting {}
}
