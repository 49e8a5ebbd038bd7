package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.text.Decoding;
import dev.prodigram.runtime.internal.text.Equivalence;
import dev.prodigram.runtime.internal.text.Lines;
import dev.prodigram.runtime.internal.text.Rope;
import dev.prodigram.runtime.internal.text.SourceReader;
import dev.prodigram.runtime.internal.text.Sources;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text to parse, with the name that errors call it by. Sources are immutable.
 *
 * <pre>{@code
 * Expr expr = ExprParser.parse(Source.of("formula in B2", text));
 * }</pre>
 */
public final class Source {
  static {
    PackageAccessor.install();
  }

  private final String name;

  /** The text is in just one of these. */
  private final @Nullable String text;

  private final @Nullable Rope rope;
  private final @Nullable Charset charset;
  private volatile @Nullable Lines lines;
  private @Nullable Equivalence equivalence;

  /** Where a window begins in its input, and the identity that all windows on that input share. */
  private record Origin(long line, long column, Object input) {}

  private final @Nullable Origin origin;

  /** All that is known of the source of an exception that has been deserialized. */
  private final @Nullable Excerpt excerpt;

  private Source(String name, String text, @Nullable Charset charset) {
    this(name, text, null, charset, null, null);
  }

  private Source(
      String name,
      @Nullable String text,
      @Nullable Rope rope,
      @Nullable Charset charset,
      @Nullable Origin origin,
      @Nullable Excerpt excerpt) {
    this.origin = origin;
    this.excerpt = excerpt;
    this.charset = charset;
    this.name = requireNonNull(name, "name");
    this.text = text;
    this.rope = rope;
  }

  /** A source with no name of its own. */
  public static Source of(CharSequence text) {
    return of(Sources.UNNAMED, text);
  }

  /** A source with the given name. */
  public static Source of(String name, CharSequence text) {
    return new Source(name, requireNonNull(text, "text").toString(), null);
  }

  /**
   * Reads a file as UTF-8, or as UTF-16 or UTF-32 if its byte-order mark says so.
   *
   * @throws SyntaxException at the first malformed byte
   */
  public static Source read(Path file) throws IOException {
    return decode(file.toString(), SourceReader.bytes(file));
  }

  /**
   * Reads a file in the given charset.
   *
   * @throws SyntaxException at the first malformed byte
   */
  public static Source read(Path file, Charset charset) throws IOException {
    return decode(file.toString(), SourceReader.bytes(file), charset);
  }

  /** Reads to the end of the reader, and leaves it open. */
  public static Source read(String name, Reader reader) throws IOException {
    return SourceReader.read(name, reader, Integer.MAX_VALUE);
  }

  /** An empty window at the beginning of an input that is read piece by piece. */
  static Source opening(String name) {
    return new Source(name, "", null, null, new Origin(1, 1, new Object()), null);
  }

  /** A part of the text, whose lines and columns are counted as they are here. */
  Source window(int from, int to) {
    Origin moved =
        from == 0
            ? origin
            : new Origin(
                lines().line(from), lines().column(from), origin == null ? this : origin.input());
    return new Source(name, text(from, to), null, charset, moved, null);
  }

  /** The source with another text, which begins at the same place. */
  Source with(String changed) {
    return new Source(name, changed, null, charset, origin, null);
  }

  /** The same for a text that is joined only when all of it is asked for. */
  Source with(Rope changed) {
    return new Source(name, null, changed, charset, origin, null);
  }

  /** A source with no text, which knows of the one span. */
  static Source of(Excerpt excerpt) {
    return new Source(excerpt.name(), "", null, null, null, excerpt);
  }

  /** Takes constant time, after the first call for these two. */
  boolean hasSameText(Source other) {
    return this == other || equivalence().isEqual(text(), other.equivalence(), other.text());
  }

  private synchronized Equivalence equivalence() {
    if (equivalence == null) {
      equivalence = new Equivalence();
    }
    return equivalence;
  }

  boolean isSameInput(Source other) {
    return this == other
        || (origin != null && other.origin != null && origin.input() == other.origin.input());
  }

  /** The line or else the column of an offset. A stream can have more than an {@code int} holds. */
  int place(int offset, boolean line) {
    return excerpt != null
        ? excerpt.place(offset, line)
        : (int) Math.min(Integer.MAX_VALUE, line ? lines().line(offset) : lines().column(offset));
  }

  String text(int start, int end) {
    if (rope != null) {
      return rope.text(start, end);
    }
    return excerpt != null && end > 0 ? excerpt.text() : text().substring(start, end);
  }

  /**
   * Decodes bytes as UTF-8, or as UTF-16 or UTF-32 if their byte-order mark says so.
   *
   * @throws SyntaxException at the first malformed byte
   */
  public static Source decode(String name, byte[] bytes) {
    return decode(name, bytes, Decoding.detect(bytes));
  }

  /**
   * Decodes bytes in the given charset.
   *
   * @throws SyntaxException at the first malformed byte
   */
  public static Source decode(String name, byte[] bytes, Charset charset) {
    return new Source(name, Decoding.decode(name, bytes, charset), charset);
  }

  /** The name that errors show, such as a file's path. */
  public String name() {
    return name;
  }

  /** The charset that the text was decoded from, if it was given as bytes or a file. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }

  /**
   * The whole text, with its byte-order mark if it has one. In a {@linkplain Parser#stream(Reader,
   * Class) stream} it is only the part that was in memory.
   */
  public String text() {
    return text != null ? text : requireNonNull(rope).text();
  }

  /**
   * The part of the text from one {@code char} offset up to another.
   *
   * @throws IndexOutOfBoundsException if the text has no such part
   */
  public Span span(int start, int end) {
    Objects.checkFromToIndex(start, end, rope != null ? rope.length() : text().length());
    return new Span(this, start, end);
  }

  /** The offset at which parsing begins: after any byte-order mark. */
  int begin() {
    return text().startsWith("\uFEFF") && (origin == null || origin.line() + origin.column() == 2)
        ? 1
        : 0;
  }

  Lines lines() {
    Lines known = lines;
    if (known == null) {
      known =
          origin == null
              ? new Lines(text(), begin(), 1, 1)
              : new Lines(text(), begin(), origin.line(), origin.column());
      lines = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}
