package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.ErrorCode;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Why a text has no value. The message shows the file, line and column, the reason, the source line
 * and a caret. It is bounded in length and spells out invisible characters, so it is safe to log.
 *
 * <pre>{@code
 * try {
 *   return ExprParser.parse(text);
 * } catch (ParseException e) {
 *   editor.underline(e.span(), e.reason());
 * }
 * }</pre>
 *
 * <p>An exception serializes without its source. The copy has the same message, and its span has
 * the same offsets, lines and columns, and up to 1,000 characters of its text.
 */
public abstract sealed class ParseException extends RuntimeException
    permits SyntaxException, ActionException, LimitException {
  private static final long serialVersionUID = 1;

  private final String reason;
  private transient Span span;

  /** Null if release 0.1.0 has serialized the exception. */
  private final @Nullable String code;

  /** The message, once there is no source to make it from. */
  private transient @Nullable String message;

  ParseException(ErrorCode code, Span span, String reason, @Nullable Throwable cause) {
    super(null, cause);
    this.code = code.toString();
    this.span = requireNonNull(span, "span");
    this.reason = Display.bounded(reason);
  }

  /**
   * The kind of fault, such as {@code unexpected-text} or {@code too-deep}. Unlike a reason's
   * wording, a code never changes, so it can be the key of a message of your own. The manual's page
   * on parsing lists the codes, and a later release may add more.
   */
  public String code() {
    return code == null ? ErrorCode.UNKNOWN.toString() : code;
  }

  /** Where the fault is. */
  public Span span() {
    return span;
  }

  /** What the fault is, on one line, without the place. */
  public String reason() {
    return reason;
  }

  /** Moves to a source that has the same text and more after it. */
  void quoteFrom(Source longer) {
    span = new Span(longer, span.start(), span.end());
  }

  @Override
  public String getMessage() {
    return message != null ? message : Display.message(span, reason);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    out.writeObject(Excerpt.of(span));
    out.writeObject(getMessage());
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    span = ((Excerpt) in.readObject()).span();
    message = (String) in.readObject();
  }
}
