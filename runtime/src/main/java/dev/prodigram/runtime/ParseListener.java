package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.driver.TraceListener;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each token as the parser takes it, and of each production as it completes: bottom-up and
 * left to right. It never hears of a reading that is later dropped.
 *
 * <pre>{@code
 * ExprParser.parser().withListener(ParseListener.trace(System.err)).parse("1 + 2");
 * }</pre>
 */
@SuppressWarnings("exports") // JSpecify is for checkers; users need not have it.
public interface ParseListener {
  /** Hears of a token. One that recovery has made up has an empty span. */
  default void token(Lexeme token) {}

  /**
   * Hears of a value that has just been built.
   *
   * @param name the name of the record, method or constant
   */
  default void production(String name, Span span, @Nullable Object value) {}

  /**
   * A listener that writes a line for each token and production, with its place, its name and the
   * beginning of its text. It throws {@code UncheckedIOException} if it cannot.
   */
  static ParseListener trace(Appendable out) {
    return new TraceListener(requireNonNull(out, "out"));
  }
}
