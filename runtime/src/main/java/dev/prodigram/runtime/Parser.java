package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A grammar's parser with its options. It is immutable and safe to share between threads; each
 * {@code with} method returns a new one.
 *
 * <pre>{@code
 * Parser<Expr> parser = ExprParser.parser().withCharset(StandardCharsets.ISO_8859_1);
 * Expr expr = parser.parse(Path.of("old.txt"));
 * }</pre>
 *
 * @param <T> the type of the grammar's value
 */
public final class Parser<T> {
  final Tables tables;
  final Supplier<? extends Machine> machines;
  final Options options;

  Parser(Tables tables, Supplier<? extends Machine> machines, Options options) {
    this.tables = tables;
    this.machines = machines;
    this.options = options;
  }

  /**
   * Parses the whole text.
   *
   * @throws ParseException if the text has no value
   */
  public T parse(CharSequence text) {
    return parse(Source.of(text));
  }

  /**
   * Parses the whole file, read as {@link Source#read(Path)} does unless there is a {@linkplain
   * #withCharset charset}.
   *
   * @throws ParseException if the text has no value
   */
  public T parse(Path file) throws IOException {
    Charset charset = options.charset();
    return parse(charset == null ? Source.read(file) : Source.read(file, charset));
  }

  /**
   * Parses all that the reader gives, and leaves it open.
   *
   * @throws ParseException if the text has no value
   */
  public T parse(Reader reader) throws IOException {
    return parse(Source.read(reader));
  }

  /**
   * Parses the whole source.
   *
   * @throws ParseException if the text has no value
   */
  public T parse(Source source) {
    return typed(new Session(tables, machines.get(), source, options).parse());
  }

  /**
   * Parses the tokens that your own lexer has found in the source. They are pulled one at a time,
   * in source order.
   *
   * @throws ParseException if the tokens have no value
   * @throws IllegalArgumentException if a token's span is not in the source, or not after the one
   *     before
   */
  public T parse(Source source, Iterator<Lexeme> tokens) {
    return typed(new Session(tables, machines.get(), source, options).parse(tokens));
  }

  // The generated class pairs T with the machine that builds it, and only user code can give null.
  @SuppressWarnings({"unchecked", "NullAway"})
  T typed(@Nullable Object value) {
    return (T) value;
  }

  /**
   * The text's tokens. Lexing depends on the parse, so the text is parsed, but no value is built.
   *
   * @throws ParseException if the text is not in the grammar's language
   */
  public List<Lexeme> tokenize(CharSequence text) {
    return tokenize(Source.of(text));
  }

  /** The same, for a source. */
  public List<Lexeme> tokenize(Source source) {
    return new Session(tables, machines.get(), source, options).tokenize(false);
  }

  /**
   * The text's tokens with the skipped text and comments between them. Together they are the whole
   * text, bar a byte-order mark.
   */
  public List<Lexeme> tokenizeAll(CharSequence text) {
    return tokenizeAll(Source.of(text));
  }

  /** The same, for a source. */
  public List<Lexeme> tokenizeAll(Source source) {
    return new Session(tables, machines.get(), source, options).tokenize(true);
  }

  /** A parser that reads files in the given charset. */
  public Parser<T> withCharset(Charset charset) {
    return with(options.withCharset(requireNonNull(charset, "charset")));
  }

  /**
   * A parser with another limit on depth: how many parts of unfinished productions may be open at
   * once. In {@code ((1 + (2} that is six. A list counts once however long it is. The default is
   * 50,000. The parser keeps its own stack, so any limit is safe on any thread.
   */
  public Parser<T> withMaxDepth(int maxDepth) {
    return with(options.withMaxDepth(positive(maxDepth, "maxDepth")));
  }

  /**
   * A parser with another limit on the length of a text that is converted to {@code BigInteger} or
   * {@code BigDecimal}, which takes quadratic time. The default is 10,000 characters.
   */
  public Parser<T> withMaxDigits(int maxDigits) {
    return with(options.withMaxDigits(positive(maxDigits, "maxDigits")));
  }

  /**
   * A parser with another limit on the work of following several readings at once, as an average of
   * steps for each token. The default is 2,000; telling casts from lambdas takes a few dozen.
   */
  public Parser<T> withMaxForkWork(int stepsPerToken) {
    return with(options.withMaxForkWork(positive(stepsPerToken, "stepsPerToken")));
  }

  private Parser<T> with(Options changed) {
    return new Parser<>(tables, machines, changed);
  }

  private static int positive(int limit, String name) {
    if (limit < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, but is " + limit);
    }
    return limit;
  }
}
