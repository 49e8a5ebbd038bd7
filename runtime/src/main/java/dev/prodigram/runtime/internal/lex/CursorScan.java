package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Lines;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One call of a token's method: what its {@code Cursor} does, and how far that has looked. */
public final class CursorScan {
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

  public @Nullable ParseException failure;

  /**
   * The error of the first call to meet the end, if that knows what it lacks: a text or a count.
   */
  private @Nullable SyntaxException cutOff;

  private String lackedText = "";
  private int lackedCount;

  /** What the cursors remember, with the changes that this call has made. */
  @Nullable CursorState state;

  CursorScan(Source source, int start, int position, @Nullable CursorState state) {
    this.state = state;
    this.source = source;
    this.text = source.text();
    this.start = start;
    this.position = position;
  }

  public boolean atEnd() {
    probed = Math.max(probed, position);
    return position == text.length();
  }

  public int peek() {
    return atEnd() ? -1 : text.codePointAt(position);
  }

  public int next() {
    if (atEnd()) {
      throw error(ENDS_INSIDE);
    }
    int c = peek();
    position += Character.charCount(c);
    return c;
  }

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

  public String readLine() {
    int from = position;
    position = Lines.endOfLine(text, from);
    probed = Math.max(probed, position);
    return text.substring(from, position);
  }

  public boolean takeLineBreak() {
    return take("\r\n") || take("\n") || take("\r");
  }

  public void reject() {
    rejected = true;
  }

  public @Nullable Object state(Class<?> type) {
    return CursorState.get(state, type);
  }

  public void setState(Class<?> type, @Nullable Object value) {
    state = CursorState.with(state, type, value);
  }

  public Span span() {
    return source.span(start, position);
  }

  public SyntaxException error(String reason) {
    return Failures.syntax(ErrorCode.BAD_TOKEN, span(), reason, Set.of());
  }

  private SyntaxException cutOff(String reason) {
    SyntaxException error = error(reason);
    cutOff = probed < text.length() ? error : null;
    probed = text.length();
    return error;
  }

  /** Tells how more text could change what the method has done. */
  @SuppressWarnings("ReferenceEquality") // The method may have caught that error and gone on.
  void noteIn(SuspendedScans scans) {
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
  public int examined() {
    return Math.max(probed, position - 1);
  }

  /**
   * Where the token ends, or -1 if it was rejected. One that is never closed takes all the rest.
   */
  public int end() {
    if (failure != null && probed == text.length()) {
      return probed;
    }
    return rejected ? -1 : position;
  }
}
