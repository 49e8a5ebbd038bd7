package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.completion.Completer;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.SessionFactory;
import dev.prodigram.runtime.internal.driver.SuppliedTokens;
import dev.prodigram.runtime.internal.driver.Tokenizer;
import dev.prodigram.runtime.internal.prefix.PrefixParser;
import dev.prodigram.runtime.internal.stream.StreamParser;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.SourceReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
 * <p>A parser serializes as its options and a reference to its generated class. A grammar instance
 * or a listener goes with it, and must then be serializable too.
 *
 * @param <T> the type of the grammar's value
 */
public final class Parser<T> implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("serial") // A generated parser's is serializable.
  final Supplier<? extends Machine> machines;

  final Options options;

  Parser(Supplier<? extends Machine> machines, Options options) {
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
    return parse(read(file));
  }

  /**
   * Parses all that the reader gives, and leaves it open.
   *
   * @throws ParseException if the text has no value
   */
  public T parse(Reader reader) throws IOException {
    return parse(read(reader));
  }

  /**
   * Parses the whole source.
   *
   * @throws ParseException if the text has no value
   */
  public T parse(Source source) {
    requireShort(source);
    Machine machine = machines.get();
    return typed(machine.parsesAlone(source, options) ? machine.value(1) : finish(machine, source));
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
    return typed(SuppliedTokens.parse(session(source), tokens));
  }

  /**
   * The value of a part of a text, from {@link #parsePrefix(CharSequence, int)}.
   *
   * @param span from the part's first token to its last, so {@code span.end()} is where to go on
   * @param <T> the type of the grammar's value
   */
  public record Prefix<T>(T value, Span span) {}

  /**
   * Parses the longest run of tokens from an offset that is a whole text of the language, whatever
   * follows it. Constructors and methods run only for that one.
   *
   * <pre>{@code
   * Parser.Prefix<Expr> sum = parser.parsePrefix("pay 1 + 2 + tax!", 4);
   * int end = sum.span().end();
   * }</pre>
   *
   * @param offset a {@code char} offset
   * @throws ParseException if there is no such run, or if the longest has no value
   * @throws IndexOutOfBoundsException if the text has no such offset
   * @throws UnsupportedOperationException if an instance method of the grammar takes a {@link
   *     Cursor}
   */
  public Prefix<T> parsePrefix(CharSequence text, int offset) {
    return parsePrefix(Source.of(text), offset);
  }

  /** The same, for a source. Calls on one source share the work of counting its lines. */
  public Prefix<T> parsePrefix(Source source, int offset) {
    Objects.checkFromToIndex(offset, offset, source.text().length());
    sessions().requireStateless("Parsing a prefix");
    Driver driver = PrefixParser.parse(session(source), offset);
    return new Prefix<>(typed(driver.result()), driver.stack.span(1));
  }

  /**
   * Parses the whole text, going on past every error. It throws no {@link ParseException}: each is
   * in the result.
   *
   * <pre>{@code
   * Recovery<Expr> result = parser.recover("(1 + 2");
   * result.errors().forEach(error -> System.err.println(error.getMessage()));
   * }</pre>
   */
  public Recovery<T> recover(CharSequence text) {
    return recover(Source.of(text));
  }

  /** The same, for a file. Malformed bytes are one error, and leave no value. */
  public Recovery<T> recover(Path file) throws IOException {
    return Recovery.of(this, file);
  }

  /** The same, for all that the reader gives. It is left open. */
  public Recovery<T> recover(Reader reader) throws IOException {
    return Recovery.of(this, reader);
  }

  /** The same, for a source. */
  public Recovery<T> recover(Source source) {
    return Recovery.of(this, source);
  }

  /**
   * Parses a text that is going to be edited. It throws no {@link ParseException}, and tells no
   * listener.
   *
   * @throws UnsupportedOperationException if an instance method of the grammar takes a {@link
   *     Cursor}
   */
  public Revision<T> open(CharSequence text) {
    return open(Source.of(text));
  }

  /** The same, for a source. */
  public Revision<T> open(Source source) {
    return Revision.of(with(options.withListener(null)), source);
  }

  /**
   * The tokens that may come at a caret, going by the text before it. Errors in that text are
   * mended first, however many there are.
   *
   * <p>First come the tokens that the characters just before the caret could grow into or spell,
   * and then those that could begin at the caret, each sorted by name. Inside a comment there are
   * none.
   *
   * @param offset the caret's {@code char} offset
   * @throws LimitException if the text is past a limit
   * @throws IndexOutOfBoundsException if the text has no such offset
   */
  public List<Completion> complete(CharSequence text, int offset) {
    return complete(Source.of(text), offset);
  }

  /** The same, for a source. */
  public List<Completion> complete(Source source, int offset) {
    return new Completer(session(source), offset).complete();
  }

  /**
   * The elements of the start production's lists, in the order of the text. Each is parsed when it
   * is asked for and then forgotten, so memory does not grow with the input. The start production's
   * own value is never built. The reader is left open.
   *
   * <pre>{@code
   * long count = LinesParser.parser().stream(reader, Json.class).count();
   * }</pre>
   *
   * <p>At an error the stream throws a {@link ParseException} or an {@link UncheckedIOException},
   * after the elements before it. Lines and columns count from the beginning of the input, but a
   * span's offsets are those of its own source, which is a part of the input.
   *
   * @param type the class of the elements to give; others are left out
   * @throws IllegalArgumentException if no element can be of that class
   * @throws UnsupportedOperationException if the start symbol has no {@code List} component, or can
   *     begin with itself, or if an instance method of the grammar takes a {@link Cursor}
   */
  public <E> Stream<E> stream(Reader reader, Class<E> type) {
    return StreamParser.stream(sessions(), requireNonNull(reader, "reader"), type);
  }

  /** The same, for a file. Close the stream to close the file. */
  public <E> Stream<E> stream(Path file, Class<E> type) throws IOException {
    return StreamParser.stream(sessions(), file, type);
  }

  /**
   * A new feed, which takes one text chunk by chunk.
   *
   * @throws UnsupportedOperationException if an instance method of the grammar takes a {@link
   *     Cursor}
   */
  public Feed<T> newFeed() {
    return new Feed<>(this, session(Source.of("")));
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
    return Tokenizer.of(session(source), false);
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
    return Tokenizer.of(session(source), true);
  }

  /**
   * Like {@link #tokenizeAll(CharSequence)}, for a text that may have syntax errors. What recovery
   * deletes is a skipped lexeme named {@code error}, and what it makes up is left out.
   */
  public Recovery<List<Lexeme>> recoverTokens(CharSequence text) {
    return recoverTokens(Source.of(text));
  }

  /** The same, for a source. */
  public Recovery<List<Lexeme>> recoverTokens(Source source) {
    return Recovery.ofTokens(this, source);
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
    return with(options.with(Options.DEPTH, positive(maxDepth, "maxDepth")));
  }

  /**
   * A parser with another limit on the length of a text that is converted to {@code BigInteger} or
   * {@code BigDecimal}, which takes quadratic time. The default is 10,000 characters.
   */
  public Parser<T> withMaxDigits(int maxDigits) {
    return with(options.with(Options.DIGITS, positive(maxDigits, "maxDigits")));
  }

  /**
   * A parser with another limit on the work of following several readings at once, as an average of
   * steps for each token. The default is 2,000; telling casts from lambdas takes a few dozen.
   */
  public Parser<T> withMaxForkWork(int stepsPerToken) {
    return with(options.with(Options.FORK_WORK, positive(stepsPerToken, "stepsPerToken")));
  }

  /**
   * A parser with another limit on the length of an input, or in a stream on that of one element. A
   * file or reader is read no further. The default is 250,000,000 characters.
   */
  public Parser<T> withMaxInputLength(int maxLength) {
    return with(options.with(Options.INPUT_LENGTH, positive(maxLength, "maxLength")));
  }

  /**
   * A parser with another limit on the length of a token that is not a literal. Skipped text has no
   * limit of its own. The default is 50,000,000 characters.
   */
  public Parser<T> withMaxTokenLength(int maxLength) {
    return with(options.with(Options.TOKEN_LENGTH, positive(maxLength, "maxLength")));
  }

  /**
   * A parser with another limit on the errors that {@link #recover(CharSequence)} reports. The next
   * one is a {@link LimitException}, and the text from there on is left out of the value. The
   * default is 100.
   */
  public Parser<T> withMaxErrors(int maxErrors) {
    return with(options.with(Options.ERRORS, positive(maxErrors, "maxErrors")));
  }

  /**
   * A parser that tells the listener of each token and production, in {@code parse}, {@code
   * recover} and {@code stream}. It is slower, and as safe to share between threads as the listener
   * is.
   */
  public Parser<T> withListener(ParseListener listener) {
    return with(options.withListener(requireNonNull(listener, "listener")));
  }

  private @Nullable Object finish(Machine machine, Source source) {
    return new Session(machine.tables().unpacked, machine.actions(), source, options.settings())
        .finishParse(machine.stack, machine.items);
  }

  SessionFactory sessions() {
    return new SessionFactory(() -> machines.get().actions(), options.settings());
  }

  Source read(Path file) throws IOException {
    return SourceReader.read(file, options.charset(), options.maxInputLength());
  }

  Source read(Reader reader) throws IOException {
    return SourceReader.read(reader, options.maxInputLength());
  }

  Session session(Source source) {
    return sessions().session(source);
  }

  // The generated class pairs T with the machine that builds it, and only user code can give null.
  @SuppressWarnings({"unchecked", "NullAway"})
  T typed(@Nullable Object value) {
    return (T) value;
  }

  private void requireShort(Source source) {
    if (source.text().length() > options.maxInputLength()) {
      throw Failures.tooLong(source, "the input", options.maxInputLength());
    }
  }

  private Parser<T> with(Options changed) {
    return new Parser<>(machines, changed);
  }

  private static int positive(int limit, String name) {
    if (limit < 1) {
      throw new IllegalArgumentException(name + " must be at least 1, but is " + limit);
    }
    return limit;
  }
}
