package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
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
  private static final String UNNAMED = "<input>";

  private final String name;
  private final String text;
  private final @Nullable Charset charset;
  private volatile @Nullable Lines lines;

  private Source(String name, String text, @Nullable Charset charset) {
    this.charset = charset;
    this.name = requireNonNull(name, "name");
    this.text = text;
  }

  /** A source with no name of its own. */
  public static Source of(CharSequence text) {
    return of(UNNAMED, text);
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
    return decode(file.toString(), bytes(file));
  }

  /**
   * Reads a file in the given charset.
   *
   * @throws SyntaxException at the first malformed byte
   */
  public static Source read(Path file, Charset charset) throws IOException {
    return decode(file.toString(), bytes(file), charset);
  }

  /** Reads to the end of the reader, and leaves it open. */
  public static Source read(String name, Reader reader) throws IOException {
    StringWriter text = new StringWriter();
    reader.transferTo(text);
    return of(name, text.toString());
  }

  static Source read(Reader reader) throws IOException {
    return read(UNNAMED, reader);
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

  private static byte[] bytes(Path file) throws IOException {
    long size = Files.size(file);
    if (size > Decoding.MAX_BYTES) {
      throw new LimitException(
          new Span(of(file.toString(), ""), 0, 0),
          "the file has "
              + size
              + " bytes, and at most "
              + Decoding.MAX_BYTES
              + " can be parsed as one text");
    }
    return Files.readAllBytes(file);
  }

  /** The name that errors show, such as a file's path. */
  public String name() {
    return name;
  }

  /** The charset that the text was decoded from, if it was given as bytes or a file. */
  public Optional<Charset> charset() {
    return Optional.ofNullable(charset);
  }

  /** The whole text, with its byte-order mark if it has one. */
  public String text() {
    return text;
  }

  /**
   * The part of the text from one {@code char} offset up to another.
   *
   * @throws IndexOutOfBoundsException if the text has no such part
   */
  public Span span(int start, int end) {
    Objects.checkFromToIndex(start, end, text.length());
    return new Span(this, start, end);
  }

  /** The offset at which parsing begins: after any byte-order mark. */
  int begin() {
    return text.startsWith("\uFEFF") ? 1 : 0;
  }

  Lines lines() {
    Lines known = lines;
    if (known == null) {
      known = new Lines(text, begin());
      lines = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}
