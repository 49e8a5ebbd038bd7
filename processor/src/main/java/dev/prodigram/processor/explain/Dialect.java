package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Grammar;

/** How the user declares choices, and so how a fix must be worked out and written. */
enum Dialect {
  JAVA,
  /** Annotations with {@code @Precedence(yacc = true)}. */
  JAVA_WITH_YACC_RULE,
  YACC_FILE;

  static Dialect of(Grammar grammar, boolean isJava) {
    if (!isJava) {
      return YACC_FILE;
    }
    return grammar.choices().tables().stream().anyMatch(Choices.Table::yacc)
        ? JAVA_WITH_YACC_RULE
        : JAVA;
  }
}
