package dev.prodigram.runtime;

import dev.prodigram.runtime.Driver.Mode;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Parser#recover(CharSequence)} found: every error, and the value of the text as it was
 * mended.
 *
 * <p>A token that recovery made up has an empty span, and converts to the empty string or to zero.
 * A literal has its own text. Where a constructor or method throws, the nearest list element or
 * optional part around it is left out.
 *
 * @param <T> the type of the grammar's value
 */
public final class Recovery<T> {
  private final @Nullable T value;
  private final List<ParseException> errors;

  Recovery(@Nullable T value, List<ParseException> errors) {
    this.value = value;
    this.errors = errors;
  }

  static <T> Recovery<T> of(Parser<T> parser, Path file) throws IOException {
    try {
      return of(parser, Loading.read(file, parser.options));
    } catch (ParseException unreadable) {
      return new Recovery<>(null, List.of(unreadable));
    }
  }

  static <T> Recovery<T> of(Parser<T> parser, Reader reader) throws IOException {
    try {
      return of(parser, Loading.read(reader, parser.options));
    } catch (ParseException unreadable) {
      return new Recovery<>(null, List.of(unreadable));
    }
  }

  static <T> Recovery<T> of(Parser<T> parser, Source source) {
    Errors errors = new Errors(parser.options.maxErrors());
    try {
      Session session = parser.session(source);
      Scout scout = new Scout(session, new Tape(new Words(session)), errors, Mode.EXACT);
      return new Recovery<>(parser.typed(scout.recover()), errors.toList());
    } catch (ParseException fatal) {
      return new Recovery<>(null, errors.endingWith(fatal));
    }
  }

  static Recovery<List<Lexeme>> ofTokens(Parser<?> parser, Source source) {
    Errors errors = new Errors(parser.options.maxErrors());
    try {
      Session session = parser.session(source);
      Tape tape = new Tape(new Words(session));
      List<InputWord> mended = new ArrayList<>();
      tape.log = mended;
      new Scout(session, tape, errors, Mode.SILENT).recover();
      List<ParseException> found = errors.toList();
      return new Recovery<>(Transcript.of(mended, tape.words), found);
    } catch (ParseException fatal) {
      return new Recovery<>(null, errors.endingWith(fatal));
    }
  }

  /** The errors in the order of the text. There are none just if {@code parse} would succeed. */
  public List<ParseException> errors() {
    return errors;
  }

  /**
   * The value. There is none if the text is past a limit, or if a constructor or method threw and
   * nothing around it can be left out.
   */
  public Optional<T> value() {
    return Optional.ofNullable(value);
  }

  /** How many errors there are and whether there is a value, as in {@code 2 errors and a value}. */
  @Override
  public String toString() {
    return errors.size()
        + (errors.size() == 1 ? " error and " : " errors and ")
        + (value == null ? "no value" : "a value");
  }
}
