package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.print.SentenceGenerator;

/**
 * Random texts that a parser accepts, for property tests. The same grammar and seed give the same
 * texts. It is not thread-safe.
 *
 * <pre>{@code
 * Sentences sentences = new Sentences(ExprParser.parser(), 42);
 * Expr tree = ExprParser.parse(sentences.next(30));
 * }</pre>
 *
 * <p>Each text is parsed before it is returned, so the grammar's constructors and methods run, and
 * a text that makes one throw is passed over.
 */
public final class Sentences {
  private final SentenceGenerator generator;

  /** Starts the sequence of texts that belongs to a seed. */
  public Sentences(Parser<?> parser, long seed) {
    generator = new SentenceGenerator(parser.sessions(), parser::parse, seed);
  }

  /**
   * The next text, of at most the given number of tokens.
   *
   * @throws IllegalArgumentException if the grammar has no text so short
   * @throws IllegalStateException if a thousand texts in a row are refused, as by the grammar's own
   *     code
   */
  public String next(int maxTokens) {
    return generator.next(maxTokens);
  }
}
