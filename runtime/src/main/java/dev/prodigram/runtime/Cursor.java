package dev.prodigram.runtime;

import java.util.Set;
import org.jspecify.annotations.Nullable;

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
 * in which it is an instance method.
 */
public final class Cursor {
  private static final String ENDS_INSIDE = "the input ends inside this token";

  private final Source source;
  private final String text;
  private final int start;
  private int position;
  private boolean rejected;

  /** The last offset that was looked at without a move past it. */
  private int probed;

  /** What the method returned, or else what it threw. */
  @Nullable Object value;

  @Nullable ParseException failure;

  /**
   * The error of the first call to meet the end, if that knows what it lacks: a text or a count.
   */
  private @Nullable SyntaxException cutOff;

  private String lackedText = "";
  private int lackedCount;

  Cursor(Source source, int start, int position) {
    this.source = source;
    this.text = source.text();
    this.start = start;
    this.position = position;
  }

  /** Whether the input ends here. */
  public boolean atEnd() {
    probed = Math.max(probed, position);
    return position == text.length();
  }

  /** The next code point, without moving; -1 at the end of the input. */
  public int peek() {
    return atEnd() ? -1 : text.codePointAt(position);
  }

  /**
   * Moves past the next code point and returns it.
   *
   * @throws SyntaxException at the token, if the input ends first
   */
  public int next() {
    if (atEnd()) {
      throw error(ENDS_INSIDE);
    }
    int c = peek();
    position += Character.charCount(c);
    return c;
  }

  /** Moves past {@code expected} if it comes next, and says whether it did. */
  public boolean take(String expected) {
    boolean found = text.startsWith(expected, position);
    if (!found) {
      int compared = Math.min(expected.length(), text.length() - position);
      boolean isCutOff = text.regionMatches(position, expected, 0, compared);
      probed = Math.max(probed, position + (isCutOff ? compared : compared - 1));
    }
    position += found ? expected.length() : 0;
    return found;
  }

  /**
   * Moves past the given number of code points and returns them.
   *
   * @throws SyntaxException at the token, if the input ends first
   */
  public String read(int codePoints) {
    if (codePoints < 0) {
      throw new IllegalArgumentException("cannot read " + codePoints + " characters");
    }
    int from = position;
    for (int i = 0; i < codePoints; i++) {
      if (position == text.length()) {
        lackedCount = codePoints - i;
        throw cutOff(ENDS_INSIDE);
      }
      next();
    }
    return text.substring(from, position);
  }

  /**
   * Moves past the next {@code close} and returns the text before it.
   *
   * @throws SyntaxException at the token, if there is none
   */
  public String readUntil(String close) {
    int found = text.indexOf(close, position);
    if (found < 0) {
      lackedText = close;
      throw cutOff("this is never closed: " + Display.quoted(close) + " is missing");
    }
    String read = text.substring(position, found);
    position = found + close.length();
    return read;
  }

  /** Moves to the end of the line and returns the text passed. The line break is not taken. */
  public String readLine() {
    int from = position;
    position = Lines.endOfLine(text, from);
    probed = Math.max(probed, position);
    return text.substring(from, position);
  }

  /** Moves past a CR, LF or CRLF if one comes next, and says whether it did. */
  public boolean takeLineBreak() {
    return take("\r\n") || take("\n") || take("\r");
  }

  /** Says that the token does not match here after all. The method's result is then ignored. */
  public void reject() {
    rejected = true;
  }

  /** The token so far. */
  public Span span() {
    return new Span(source, start, position);
  }

  /** A syntax error at the token, for the method to throw. */
  public SyntaxException error(String reason) {
    return new SyntaxException(span(), reason, Set.of());
  }

  private SyntaxException cutOff(String reason) {
    SyntaxException error = error(reason);
    cutOff = probed < text.length() ? error : null;
    probed = text.length();
    return error;
  }

  /** Tells how more text could change what the method has done. */
  @SuppressWarnings("ReferenceEquality") // The method may have caught that error and gone on.
  void noteIn(OpenScans scans) {
    if (failure == null || failure != cutOff) {
      if (examined() >= text.length() - 1) {
        scans.unknown();
      }
    } else if (lackedText.isEmpty()) {
      scans.lacking(start, lackedCount);
    } else {
      scans.until(start, lackedText);
    }
  }

  /** The last offset that the method has depended on. */
  int examined() {
    return Math.max(probed, position - 1);
  }

  /**
   * Where the token ends, or -1 if it was rejected. One that is never closed takes all the rest.
   */
  int end() {
    if (failure != null && probed == text.length()) {
      return probed;
    }
    return rejected ? -1 : position;
  }
}
