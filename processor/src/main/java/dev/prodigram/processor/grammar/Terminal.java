package dev.prodigram.processor.grammar;

import org.jspecify.annotations.Nullable;

/**
 * A kind of token.
 *
 * @param name as in a syntax error: {@code '+'}, {@code Num} or {@code /[0-9]+/}
 */
public record Terminal(int index, String name) implements Symbol {
  /** The first terminal of every grammar. No rule mentions it. */
  public static final Terminal END = new Terminal(0, "end of input");

  // The index alone tells symbols apart, and a record's own methods are slow in a cold compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Terminal symbol && symbol.index == index;
  }

  @Override
  public int hashCode() {
    return index;
  }
}
