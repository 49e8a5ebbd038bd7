package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.driver.Driver.Mode;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.Tokenizer;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.recovery.ErrorList;
import dev.prodigram.runtime.internal.recovery.RecoveringParser;
import dev.prodigram.runtime.internal.recovery.TokenBuffer;
import dev.prodigram.runtime.internal.recovery.TokenEditor;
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
      return of(parser, parser.read(file));
    } catch (ParseException unreadable) {
      return new Recovery<>(null, List.of(unreadable));
    }
  }

  static <T> Recovery<T> of(Parser<T> parser, Reader reader) throws IOException {
    try {
      return of(parser, parser.read(reader));
    } catch (ParseException unreadable) {
      return new Recovery<>(null, List.of(unreadable));
    }
  }

  static <T> Recovery<T> of(Parser<T> parser, Source source) {
    ErrorList errors = new ErrorList(parser.options.settings().maxErrors());
    try {
      Session session = parser.session(source);
      RecoveringParser recovering =
          new RecoveringParser(
              session, new TokenBuffer(new TokenEditor(session)), errors, Mode.EXACT);
      return new Recovery<>(parser.typed(recovering.recover()), errors.toList());
    } catch (ParseException fatal) {
      return new Recovery<>(null, errors.endingWith(fatal));
    }
  }

  static Recovery<List<Lexeme>> ofTokens(Parser<?> parser, Source source) {
    ErrorList errors = new ErrorList(parser.options.settings().maxErrors());
    try {
      Session session = parser.session(source);
      TokenBuffer buffer = new TokenBuffer(new TokenEditor(session));
      List<Token> mended = new ArrayList<>();
      buffer.log = mended;
      new RecoveringParser(session, buffer, errors, Mode.SILENT).recover();
      List<ParseException> found = errors.toList();
      return new Recovery<>(Tokenizer.of(mended, buffer.words.lexing), found);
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
