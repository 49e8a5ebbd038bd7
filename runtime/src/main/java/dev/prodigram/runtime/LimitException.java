package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.text.ErrorCode;
import java.util.OptionalLong;

/**
 * The text is past one of the parser's limits. The {@linkplain #code code} says which, and the
 * message also says how to raise it.
 *
 * <p>A long parse also ends with one if its thread is interrupted. The thread stays interrupted.
 */
public final class LimitException extends ParseException {
  private static final long serialVersionUID = 1;

  /** Every limit is positive, so 0 stands for none. */
  private final long limit;

  LimitException(ErrorCode code, Span span, String reason, long limit) {
    super(code, span, reason, null);
    this.limit = limit;
  }

  /**
   * The value of the limit, such as 50 after {@code withMaxDepth(50)}. It is empty if the thread
   * was interrupted.
   */
  public OptionalLong limit() {
    return limit == 0 ? OptionalLong.empty() : OptionalLong.of(limit);
  }
}
