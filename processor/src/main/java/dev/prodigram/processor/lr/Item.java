package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;

/** A rule with a dot before the symbol at index {@code dot}. */
public record Item(Rule rule, int dot) {
  public boolean isComplete() {
    return dot == rule.right().size();
  }
}
