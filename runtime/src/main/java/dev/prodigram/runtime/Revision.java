package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.incremental.ParseHistory;
import dev.prodigram.runtime.internal.text.Rope;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * One state of a text that is being edited, with its errors and its value. A revision is immutable:
 * an edit gives a new one, whose value shares the unchanged records with the old one.
 *
 * <pre>{@code
 * Revision<Expr> before = ExprParser.parser().open("max(1, 2) * 3");
 * Revision<Expr> after = before.edit(12, 13, "40");
 * }</pre>
 *
 * <p>The errors and the value are always those that {@link Parser#recover(Source)} gives, provided
 * that the grammar's constructors and methods depend on their arguments alone. A record that has a
 * {@link Span} in it, at any depth, is built again with the new span, but is not parsed again. A
 * text with errors reuses as much, but for a few dozen tokens before each error and edit.
 *
 * @param <T> the type of the grammar's value
 */
public final class Revision<T> {
  private final Parser<T> parser;
  private final Source source;
  private final Recovery<T> result;
  private final ParseHistory history;
  private final Rope rope;

  static <T> Revision<T> of(Parser<T> parser, Source source) {
    parser.sessions().requireStateless("A revision");
    return new Revision<>(parser, source, new Rope(source.text()), ParseHistory.NONE);
  }

  private Revision(Parser<T> parser, Source source, Rope rope, ParseHistory earlier) {
    this.parser = parser;
    this.source = source;
    this.rope = rope;
    ParseHistory.Outcome outcome = earlier.parse(parser.sessions(), source, rope);
    this.result =
        outcome == null
            ? parser.recover(source)
            : new Recovery<>(parser.typed(outcome.value()), outcome.errors());
    this.history = outcome == null ? earlier : outcome.history();
  }

  /**
   * The revision in which the text from one {@code char} offset up to another has been replaced.
   *
   * @throws IndexOutOfBoundsException if the text has no such part
   */
  public Revision<T> edit(int start, int end, CharSequence replacement) {
    Objects.checkFromToIndex(start, end, rope.length());
    Rope changed = rope.replace(start, end, replacement.toString());
    return new Revision<>(
        parser, source.with(changed), changed, history.edited(start, rope.length() - end));
  }

  /** The text as it now is. */
  public Source source() {
    return source;
  }

  /** The errors, as {@link Recovery#errors} has them. */
  public List<ParseException> errors() {
    return result.errors();
  }

  /** The value, as {@link Recovery#value} has it. */
  public Optional<T> value() {
    return result.value();
  }

  /** The source's name and the outcome, as in {@code a.txt: 0 errors and a value}. */
  @Override
  public String toString() {
    return source + ": " + result;
  }
}
