package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lex.CursorScan;
import java.util.Optional;

/**
 * Lets a token's method read on from the regex's match, or reject it. The token ends where the
 * cursor stands when the method returns.
 *
 * <pre>
 * &#64;Token("(?&lt;text&gt;[0-9]+):")
 * static String counted(int length, Cursor cursor) {
 *   return cursor.read(length);
 * }
 * </pre>
 *
 * <p>The method runs while the text is lexed, once for each place where the token is acceptable and
 * its regex matches. A longer match of another token can still beat it. A stream, a {@link Feed}
 * and a {@link Revision} may call it again for one place, or not at all, so they refuse a grammar
 * in which it is an instance method. A static method keeps what it must remember with {@link
 * #setState}, which works in every way to run a parser.
 */
public final class Cursor {
  private final CursorScan scan;

  Cursor(CursorScan scan) {
    this.scan = scan;
  }

  /** Whether the input ends here. */
  public boolean atEnd() {
    return scan.atEnd();
  }

  /** The next code point, without moving; -1 at the end of the input. */
  public int peek() {
    return scan.peek();
  }

  /**
   * Moves past the next code point and returns it.
   *
   * @throws SyntaxException at the token, if the input ends first
   */
  public int next() {
    return scan.next();
  }

  /** Moves past {@code expected} if it comes next, and says whether it did. */
  public boolean take(String expected) {
    return scan.take(expected);
  }

  /**
   * Moves past the given number of code points and returns them.
   *
   * @throws SyntaxException at the token, if the input ends first
   */
  public String read(int codePoints) {
    return scan.read(codePoints);
  }

  /**
   * Moves past the next {@code close} and returns the text before it.
   *
   * @throws SyntaxException at the token, if there is none
   */
  public String readUntil(String close) {
    return scan.readUntil(close);
  }

  /** Moves to the end of the line and returns the text passed. The line break is not taken. */
  public String readLine() {
    return scan.readLine();
  }

  /** Moves past a CR, LF or CRLF if one comes next, and says whether it did. */
  public boolean takeLineBreak() {
    return scan.takeLineBreak();
  }

  /** Says that the token does not match here after all. The method's result is then ignored. */
  public void reject() {
    scan.reject();
  }

  /**
   * The state of the given class that this token or an earlier one has set, if there is any. A text
   * begins with none.
   */
  public <S> Optional<S> state(Class<S> type) {
    return Optional.ofNullable(type.cast(scan.state(type)));
  }

  /**
   * Sets the state of the given class for the tokens after this one. That takes effect only if this
   * token is the one taken, and is undone whenever the parser goes back over it.
   *
   * <pre>
   * record Marker(String word) {}
   *
   * &#64;Token("&lt;&lt;(?&lt;text&gt;[A-Z]+)")
   * static String open(String word, Cursor cursor) {
   *   cursor.setState(Marker.class, new Marker(word));
   *   return word;
   * }
   * </pre>
   *
   * @param state an immutable value with {@code equals} and {@code hashCode}, such as a record. It
   *     must hold no {@link Span} or offset, since edits and streams move the text.
   */
  public <S> void setState(Class<S> type, S state) {
    scan.setState(type, type.cast(requireNonNull(state, "state")));
  }

  /** Leaves the tokens after this one with no state of the given class. */
  public void clearState(Class<?> type) {
    scan.setState(requireNonNull(type, "type"), null);
  }

  /** The token so far. */
  public Span span() {
    return scan.span();
  }

  /** A syntax error at the token, for the method to throw. */
  public SyntaxException error(String reason) {
    return scan.error(reason);
  }
}
