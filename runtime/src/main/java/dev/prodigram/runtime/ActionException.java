package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.text.ErrorCode;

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
    super(ErrorCode.REJECTED, span, reason, null);
  }

  ActionException(ErrorCode code, Span span, String reason, Throwable cause) {
    super(code, span, reason, cause);
  }
}
