package dev.prodigram.processor.grammar;

/**
 * A kind of token.
 *
 * @param name as in a syntax error: {@code '+'}, {@code Num} or {@code /[0-9]+/}
 */
public record Terminal(int index, String name) implements Symbol {
  /** The first terminal of every grammar. No rule mentions it. */
  public static final Terminal END = new Terminal(0, "end of input");
}
