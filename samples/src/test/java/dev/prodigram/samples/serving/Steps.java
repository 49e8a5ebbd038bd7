package dev.prodigram.samples.serving;

import dev.prodigram.Grammar;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.runtime.Cursor;
import java.util.List;

/** A small language of statements, with two kinds of string: in parts, and read by a cursor. */
@Grammar
@Precedence("left '+'")
@Production("statements*")
record Steps(List<Statement> statements) {
  @Token(reserveKeywords = true)
  static final String NAME = "[a-z]+";

  sealed interface Statement {}

  @Production("'let' name:NAME '=' value ';'")
  record Let(String name, Expression value) implements Statement {}

  @Production("'if' '(' test ')' then")
  record If(Expression test, Statement then) implements Statement {}

  @Production("'{' body* '}'")
  record Block(List<Statement> body) implements Statement {}

  @Production("value ';'")
  record Evaluate(Expression value) implements Statement {}

  sealed interface Expression {}

  @Production("name:NAME")
  record Variable(String name) implements Expression {}

  @Token("[0-9]+")
  record Num(int value) implements Expression {}

  enum Truth implements Expression {
    TRUE,
    FALSE
  }

  @Production("name:NAME '(' arguments* % ',' ')'")
  record Call(String name, List<Expression> arguments) implements Expression {}

  @Production("left '+' right")
  record Add(Expression left, Expression right) implements Expression {}

  @Production("'`' text:/[^`]+/ '`'")
  record Text(String text) implements Expression {}

  @Token(value = "<<", name = "quotation")
  static Expression quotation(Cursor cursor) {
    return new Text(cursor.readUntil(">>"));
  }
}
