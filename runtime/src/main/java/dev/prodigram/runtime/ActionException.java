package dev.prodigram.runtime;

/**
 * A token's text did not convert, or a constructor or method threw. The span is that token's or
 * production's, and the cause is what was thrown.
 *
 * <p>To point at a narrower place, throw one yourself. It reaches the caller as it is:
 *
 * <pre>{@code
 * throw new ActionException(key.span(), "duplicate key");
 * }</pre>
 */
public final class ActionException extends ParseException {
  private static final long serialVersionUID = 1;

  /** Rejects the text at {@code span}. */
  public ActionException(Span span, String reason) {
    super(span, reason, null);
  }

  ActionException(Span span, String reason, Throwable cause) {
    super(span, reason, cause);
  }

  /**
   * What to throw when a token's text does not convert. For the type, see {@link LimitException}.
   */
  static RuntimeException unfit(Span span, String type, NumberFormatException cause) {
    return new ActionException(span, Display.quoted(span.text()) + " does not fit " + type, cause);
  }

  /** What to throw when user code has failed on the text at {@code span}. */
  static RuntimeException wrapping(Exception thrown, Span span) {
    if (thrown instanceof ParseException own && own.span().source().isSameInput(span.source())) {
      return own;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    String message = thrown instanceof ParseException inner ? inner.reason() : thrown.getMessage();
    return new ActionException(
        span, message == null ? thrown.getClass().getName() : message, thrown);
  }
}
