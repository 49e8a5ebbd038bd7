package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;
import org.jspecify.annotations.Nullable;

/** A rule with a dot before the symbol at index {@code dot}. */
public record Item(Rule rule, int dot) {
  public boolean isComplete() {
    return dot == rule.right().size();
  }

  // A record's own methods are slow in a cold compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Item item && item.dot == dot && item.rule.equals(rule);
  }

  @Override
  public int hashCode() {
    return rule.index() * 31 + dot;
  }
}
