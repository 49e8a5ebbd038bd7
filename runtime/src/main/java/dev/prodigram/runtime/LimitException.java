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

  static void noticeInterrupt(Source source, int at) {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(source.span(at, at), "the thread was interrupted here");
    }
  }

  /** The error for an input of which the source is all or a part. */
  static LimitException tooLong(Source source, String what, int limit) {
    // A source of its own spares the message a count of all the lines.
    Source head = source.window(0, Math.min(source.text().length(), 100));
    return new LimitException(
        head.span(0, 0),
        what
            + " is longer than "
            + limit
            + " characters. To allow more, use parser().withMaxInputLength");
  }
}
