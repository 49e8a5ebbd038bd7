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

  // The factories here return RuntimeException. To check a throw of anything else, the JVM loads
  // its class, and so a first parse would pay for errors that it does not have.

  static void noticeInterrupt(Source source, int at) {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(source.span(at, at), "the thread was interrupted here");
    }
  }

  /** The error for an input of which the source is all or a part. */
  static RuntimeException tooLong(Source source, String what, int limit) {
    // A source of its own spares the message a count of all the lines.
    Source head = source.window(0, Math.min(source.text().length(), 100));
    return longerThan(head.span(0, 0), what, limit, "withMaxInputLength");
  }

  static RuntimeException tooLongToken(Span span, int limit) {
    return longerThan(span, "this token", limit, "withMaxTokenLength");
  }

  static RuntimeException tooManyDigits(Span span, int limit) {
    return longerThan(span, "this number", limit, "withMaxDigits");
  }

  static RuntimeException tooDeep(Span span, int limit) {
    return new LimitException(
        span,
        "the text is nested too deeply: more than "
            + limit
            + " parts are open here. To allow more, use parser().withMaxDepth");
  }

  private static RuntimeException longerThan(Span span, String what, int limit, String method) {
    return new LimitException(
        span,
        what + " is longer than " + limit + " characters. To allow more, use parser()." + method);
  }
}
