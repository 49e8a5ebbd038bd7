package dev.prodigram.processor.grammar;

/** What a rule's right side is made of. */
public sealed interface Symbol permits Terminal, Nonterminal {
  /** The position in the grammar's list of terminals, or of nonterminals. */
  int index();

  /** What messages call the symbol. */
  String name();
}
