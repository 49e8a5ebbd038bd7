package dev.prodigram.samples.python;

import dev.prodigram.Comment;
import dev.prodigram.Grammar;
import dev.prodigram.Indentation;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * A program in a small part of Python, where indentation makes the blocks.
 *
 * <pre>
 * def total(prices):
 *     sum = 0
 *     for price in prices: sum = sum + price
 *     return sum
 * </pre>
 */
@Grammar(skip = {"\\s", "\\\\(\\r\\n?|\\n)"}) // A backslash joins two lines.
@Indentation
@Comment(open = "#")
@Precedence({
  "left 'or'",
  "left 'and'",
  "prefix 'not'",
  "nonassoc '==' '!=' '<' '<=' '>' '>=' 'in'",
  "left '+' '-'",
  "left '*' '/' '%'",
  "prefix '-'",
  "right '**'",
  "postfix '(' '[' '.'"
})
@Production("(statements:Compound | statements:Simple+ %% ';' NEWLINE)*")
public record Snake(List<Statement> statements) {
  /** What follows a colon: the rest of the line, or the indented lines below. */
  @Production(
      """
      statements:Simple+ %% ';' NEWLINE
      | NEWLINE INDENT (statements:Compound | statements:Simple+ %% ';' NEWLINE)+ DEDENT""")
  public record Suite(List<Statement> statements) {}

  public sealed interface Statement {}

  // Compound statements

  public sealed interface Compound extends Statement {}

  @Production("'if' branches+ % 'elif' ('else' ':' otherwise)?")
  public record If(List<Branch> branches, Optional<Suite> otherwise) implements Compound {}

  @Production("test ':' body")
  public record Branch(Expression test, Suite body) {}

  @Production("'while' test ':' body")
  public record While(Expression test, Suite body) implements Compound {}

  @Production("'for' name:NAME 'in' items ':' body")
  public record For(String name, Expression items, Suite body) implements Compound {}

  @Production("'def' name:NAME '(' parameters:NAME* %% ',' ')' ':' body")
  public record Def(String name, List<String> parameters, Suite body) implements Compound {}

  // Simple statements

  public sealed interface Simple extends Statement {}

  public enum Jump implements Simple {
    PASS,
    BREAK,
    CONTINUE
  }

  @Production("'return' value?")
  public record Return(Optional<Expression> value) implements Simple {}

  @Production("target '=' value")
  public record Assign(Target target, Expression value) implements Simple {}

  @Production("value")
  public record Evaluate(Expression value) implements Simple {}

  // Expressions

  @Production("'(' Expression ')'")
  public sealed interface Expression {}

  public sealed interface Target extends Expression {}

  @Production("name:NAME")
  public record Name(String name) implements Target {}

  @Production("owner '.' name:NAME")
  public record Attribute(Expression owner, String name) implements Target {}

  @Production("owner '[' key ']'")
  public record Subscript(Expression owner, Expression key) implements Target {}

  @Production("function '(' arguments* %% ',' ')'")
  public record Call(Expression function, List<Expression> arguments) implements Expression {}

  @Production("'[' items* %% ',' ']'")
  public record Items(List<Expression> items) implements Expression {}

  @Production(
      """
      left operator:('or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in'
        | '+' | '-' | '*' | '/' | '%' | '**') right""")
  public record Binary(Expression left, String operator, Expression right) implements Expression {}

  @Production("operator:('not' | '-') operand")
  public record Unary(String operator, Expression operand) implements Expression {}

  @Production("name:('True' | 'False' | 'None')")
  public record Constant(String name) implements Expression {}

  // Tokens

  @Token(name = "name", reserveKeywords = true)
  static final String NAME = "[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*";

  @Token(value = "[0-9]+(\\.[0-9]+)?", name = "number")
  public record Numeral(BigDecimal value) implements Expression {}

  @Production("value:STRING | value:LONG_STRING")
  public record Text(String value) implements Expression {}

  /** A string has no escapes. */
  @Token(name = "string")
  static final String STRING = "\"(?<text>[^\"\\r\\n]*)\"";

  /** It may span lines, whose indentation is its own. */
  @Token(name = "string")
  static final String LONG_STRING = "(?s)\"{3}(?<text>.*?)\"{3}";
}
