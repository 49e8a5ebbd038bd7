package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Reader;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodType;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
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
    return typed(
        machine.parsesAlone(source, options)
            ? machine.value(1)
            : new Session(machine.tables(), machine, source, options).finishParse());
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
    return typed(session(source).parse(tokens));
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
    try {
      return recover(read(file));
    } catch (ParseException unreadable) {
      return new Recovery<>(null, List.of(unreadable));
    }
  }

  /** The same, for all that the reader gives. It is left open. */
  public Recovery<T> recover(Reader reader) throws IOException {
    try {
      return recover(read(reader));
    } catch (ParseException unreadable) {
      return new Recovery<>(null, List.of(unreadable));
    }
  }

  /** The same, for a source. */
  public Recovery<T> recover(Source source) {
    Errors errors = new Errors(options.maxErrors());
    Object value = null;
    try {
      value = new Scout(session(source), errors, false).recover();
    } catch (ParseException fatal) {
      errors.end(fatal);
    }
    return new Recovery<>(typed(value), errors.toList());
  }

  /**
   * Parses a text that is going to be edited. It throws no {@link ParseException}, and tells no
   * listener.
   */
  public Revision<T> open(CharSequence text) {
    return open(Source.of(text));
  }

  /** The same, for a source. */
  public Revision<T> open(Source source) {
    return new Revision<>(with(options.withListener(null)), source);
  }

  /**
   * The tokens that may come at a caret, going by the text before it. Errors in that text are
   * mended first.
   *
   * <p>First come the tokens that the characters just before the caret could grow into, and then
   * those that could begin at the caret, each sorted by name. Inside a comment there are none.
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
    return new Completer(session(source), source.span(offset, offset).start()).complete();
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
   * @throws UnsupportedOperationException if the start symbol has no {@code List} component, or can
   *     begin with itself
   */
  public <E> Stream<E> stream(Reader reader, Class<E> type) {
    requireLists();
    return stream(Source.UNNAMED, requireNonNull(reader, "reader"), type);
  }

  /** The same, for a file. Close the stream to close the file. */
  public <E> Stream<E> stream(Path file, Class<E> type) throws IOException {
    requireLists();
    requireNonNull(type, "type");
    Reader reader = new StrictReader(file, options.charset());
    return stream(file.toString(), reader, type)
        .onClose(
            () -> {
              try {
                reader.close();
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            });
  }

  @SuppressWarnings("unchecked") // The streamer gives only instances of the type, or of its box.
  private <E> Stream<E> stream(String name, Reader reader, Class<E> type) {
    Session session = session(Source.opening(name));
    Class<?> boxed = MethodType.methodType(type).wrap().returnType();
    Iterator<Object> elements = new Streamer(session, new Intake(session, reader), boxed);
    return (Stream<E>)
        StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(
                elements, Spliterator.ORDERED | Spliterator.NONNULL),
            false);
  }

  private void requireLists() {
    if (!tables().outline().streams) {
      throw new UnsupportedOperationException(
          "This grammar cannot be streamed: its start production must have a List component, and must not begin with itself.");
    }
  }

  /** A new feed, which takes one text chunk by chunk. */
  public Feed<T> newFeed() {
    return new Feed<>(this, session(Source.of("")));
  }

  private Source read(Path file) throws IOException {
    Charset charset = options.charset();
    // A file that may be too long, or that has no size, is read only as far as the limit.
    if (!Files.isRegularFile(file) || Files.size(file) > options.maxInputLength()) {
      try (StrictReader reader = new StrictReader(file, charset)) {
        return reader.readAll(options.maxInputLength());
      }
    }
    return charset == null ? Source.read(file) : Source.read(file, charset);
  }

  private Source read(Reader reader) throws IOException {
    return Source.read(Source.UNNAMED, reader, new StringBuilder(), options.maxInputLength());
  }

  private void requireShort(Source source) {
    if (source.text().length() > options.maxInputLength()) {
      throw LimitException.tooLong(source, "the input", options.maxInputLength());
    }
  }

  /** The grammar's tables, which are unpacked when they are first asked for. */
  Tables tables() {
    return machines.get().tables();
  }

  Session session(Source source) {
    requireShort(source);
    Machine machine = machines.get();
    return new Session(machine.tables(), machine, source, options);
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
    return session(source).tokenize(false);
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
    return session(source).tokenize(true);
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
   * A parser with another limit on the length of an input, or in a stream on that of one item. A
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
