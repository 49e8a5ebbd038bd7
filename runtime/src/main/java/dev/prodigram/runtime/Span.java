package dev.prodigram.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A part of a source. A component of this type gets its production's text, from the first token to
 * the last.
 *
 * <pre>
 * &#64;Production("key '=' value")
 * record Pair(Word key, Word value, Span span) {}
 * </pre>
 *
 * <p>Lines and columns start at 1, columns count code points, and the end is exclusive. CR, LF and
 * CRLF each end a line. Two spans are equal if they are at the same place in equal texts.
 */
@SuppressWarnings("exports") // JSpecify is for checkers; users need not have it.
public final class Span {
  private final Source source;
  private final int start;
  private final int end;

  Span(Source source, int start, int end) {
    this.source = source;
    this.start = start;
    this.end = end;
  }

  /** The source that this is a part of. */
  public Source source() {
    return source;
  }

  /** The {@code char} offset of the start in the source's text. */
  public int start() {
    return start;
  }

  /** The {@code char} offset just past the end. */
  public int end() {
    return end;
  }

  /** The line of the start. */
  public int line() {
    return source.place(start, true);
  }

  /** The column of the start. */
  public int column() {
    return source.place(start, false);
  }

  /** The line of the end. */
  public int endLine() {
    return source.place(end, true);
  }

  /** The column just past the end. */
  public int endColumn() {
    return source.place(end, false);
  }

  /** The text from start to end. */
  public String text() {
    return source.text(start, end);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Span span
        && start == span.start
        && end == span.end
        && source.hasSameText(span.source);
  }

  @Override
  public int hashCode() {
    return 31 * start + end;
  }

  /** The place, as in {@code 1:2-1:5}. */
  @Override
  public String toString() {
    return line() + ":" + column() + "-" + endLine() + ":" + endColumn();
  }
}
