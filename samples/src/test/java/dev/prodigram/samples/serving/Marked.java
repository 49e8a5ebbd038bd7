package dev.prodigram.samples.serving;

import dev.prodigram.Grammar;
import dev.prodigram.NoSkip;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import java.util.List;

/** Statements, where a mark says what ends the quotations that follow it. */
@Grammar
@Production("(statements ';')*")
record Marked(List<Statement> statements) {
  sealed interface Statement {}

  record Mark(String text) implements Statement {}

  record Quotation(String text) implements Statement {}

  @Token("[0-9]")
  record Digit(int value) implements Statement {}

  @NoSkip
  @Production("'$' name:/[a-z]+/")
  record Variable(String name) implements Statement {}

  @Token("[A-Z]")
  static Mark mark(String text, Cursor cursor) {
    cursor.setState(Mark.class, new Mark(text));
    return new Mark(text);
  }

  @Token("<")
  static Quotation quotation(Cursor cursor) {
    return new Quotation(cursor.readUntil(cursor.state(Mark.class).map(Mark::text).orElse(">")));
  }
}
