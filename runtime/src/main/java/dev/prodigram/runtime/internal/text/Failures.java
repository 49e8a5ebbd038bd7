package dev.prodigram.runtime.internal.text;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import java.util.Set;

/**
 * Makes the exceptions that a parse throws. Those of a plain parse are typed as {@code
 * RuntimeException}: to check a throw of anything else, the JVM loads its class, and so a first
 * parse would pay for errors that it does not have.
 */
public final class Failures {
  private Failures() {}

  public static SyntaxException syntax(
      ErrorCode code, Span span, String reason, Set<String> expected) {
    return syntax(span, reason, new SyntaxParts(code, expected, null, null));
  }

  public static SyntaxException syntax(Span span, String reason, SyntaxParts parts) {
    return Accessor.get().syntaxError(span, reason, parts, "");
  }

  private static SyntaxParts partsOf(SyntaxException error) {
    return new SyntaxParts(
        ErrorCode.of(error),
        error.expected(),
        error.found().orElse(null),
        error.openingBracket().orElse(null));
  }

  /** The error with the edits by which recovery has repaired it. */
  public static SyntaxException repaired(SyntaxException error, String edits) {
    return Accessor.get()
        .syntaxError(
            error.span(), error.reason() + ". To mend it, " + edits, partsOf(error), edits);
  }

  public static LimitException limit(ErrorCode code, long limit, Span span, String reason) {
    return Accessor.get().limitError(code, span, reason, limit);
  }

  public static void noticeInterrupt(Source source, int at) {
    if (Thread.currentThread().isInterrupted()) {
      throw limit(ErrorCode.INTERRUPTED, 0, source.span(at, at), "the thread was interrupted here");
    }
  }

  /** The error for an input of which the source is all or a part. */
  public static RuntimeException tooLong(Source source, String what, int limit) {
    // A source of its own spares the message a count of all the lines.
    Source head = Sources.window(source, 0, Math.min(source.text().length(), 100));
    return longerThan(ErrorCode.INPUT_TOO_LONG, head.span(0, 0), what, limit, "withMaxInputLength");
  }

  public static RuntimeException tooLongToken(Span span, int limit) {
    return longerThan(ErrorCode.TOKEN_TOO_LONG, span, "this token", limit, "withMaxTokenLength");
  }

  public static RuntimeException tooManyDigits(Span span, int limit) {
    return longerThan(ErrorCode.NUMBER_TOO_LONG, span, "this number", limit, "withMaxDigits");
  }

  public static RuntimeException tooDeep(Span span, int limit) {
    return limit(
        ErrorCode.TOO_DEEP,
        limit,
        span,
        "the text is nested too deeply: more than "
            + limit
            + " parts are open here. To allow more, use parser().withMaxDepth");
  }

  private static RuntimeException longerThan(
      ErrorCode code, Span span, String what, int limit, String method) {
    return limit(
        code,
        limit,
        span,
        what + " is longer than " + limit + " characters. To allow more, use parser()." + method);
  }

  /** What to throw when a token's text does not convert. */
  public static RuntimeException unfit(Span span, String type, NumberFormatException cause) {
    return Accessor.get()
        .actionError(
            ErrorCode.BAD_NUMBER,
            span,
            Display.quoted(span.text()) + " does not fit " + type,
            cause);
  }

  /** What to throw when user code has failed on the text at {@code span}. */
  public static RuntimeException wrapping(Exception thrown, Span span) {
    if (thrown instanceof ParseException own
        && Sources.isSameInput(own.span().source(), span.source())) {
      return own;
    }
    if (thrown instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    String message = thrown instanceof ParseException inner ? inner.reason() : thrown.getMessage();
    return Accessor.get()
        .actionError(
            ErrorCode.REJECTED,
            span,
            message == null ? thrown.getClass().getName() : message,
            thrown);
  }
}
