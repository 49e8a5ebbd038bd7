package dev.prodigram.runtime;

/**
 * The text is past one of the parser's limits. The message says which, and how to raise it.
 *
 * <p>A long parse also ends with one if its thread is interrupted. The thread stays interrupted.
 */
public final class LimitException extends ParseException {
  private static final long serialVersionUID = 1;

  LimitException(Span span, String reason) {
    super(span, reason, null);
  }
}
