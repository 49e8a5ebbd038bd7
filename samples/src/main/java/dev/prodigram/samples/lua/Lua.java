package dev.prodigram.samples.lua;

import dev.prodigram.Format;
import dev.prodigram.Grammar;
import dev.prodigram.Inverse;
import dev.prodigram.Precedence;
import dev.prodigram.Prefer;
import dev.prodigram.Printable;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.Walkable;
import dev.prodigram.runtime.Cursor;
import java.util.List;
import java.util.Optional;

/**
 * A chunk of Lua 5.4. The section numbers below are the reference manual's.
 *
 * <pre>
 * List&lt;Lua.Statement&gt; statements = LuaParser.parse("print 'hi'").block().statements();
 * </pre>
 */
@Grammar
@Precedence({ // Section 3.4.8.
  "left 'or'",
  "left 'and'",
  "left '<' '>' '<=' '>=' '~=' '=='",
  "left '|'",
  "left '~'",
  "left '&'",
  "left '<<' '>>'",
  "right '..'",
  "left '+' '-'",
  "left '*' '/' '//' '%'",
  "prefix 'not' '#' '-' '~'",
  "right '^'"
})
@Printable(except = "longString")
@Walkable
@Production("block")
public record Lua(Block block) {
  // Section 3.3: statements

  @Format(lines = {"statements", "result"})
  @Production("(statements | ';')* result?")
  public record Block(List<Statement> statements, Optional<Return> result) {}

  @Production("'return' values* % ',' ';'?")
  public record Return(List<Expression> values) {}

  public sealed interface Statement {}

  @Production("targets+ % ',' '=' values+ % ','")
  public record Assignment(List<Variable> targets, List<Expression> values) implements Statement {}

  @Production("'::' name:NAME '::'")
  public record Label(String name) implements Statement {}

  @Production("'break'")
  public record Break() implements Statement {}

  @Production("'goto' label:NAME")
  public record Goto(String label) implements Statement {}

  @Format(indent = "body")
  @Production("'do' body 'end'")
  public record Do(Block body) implements Statement {}

  @Format(indent = "body")
  @Production("'while' condition 'do' body 'end'")
  public record While(Expression condition, Block body) implements Statement {}

  @Format(indent = "body")
  @Production("'repeat' body 'until' condition")
  public record Repeat(Block body, Expression condition) implements Statement {}

  @Format(indent = "otherwise")
  @Production("'if' branches+ % 'elseif' ('else' otherwise)? 'end'")
  public record If(List<Branch> branches, Optional<Block> otherwise) implements Statement {}

  @Format(indent = "body")
  @Production("condition 'then' body")
  public record Branch(Expression condition, Block body) {}

  @Format(indent = "body")
  @Production("'for' name:NAME '=' first ',' limit (',' step)? 'do' body 'end'")
  public record NumericFor(
      String name, Expression first, Expression limit, Optional<Expression> step, Block body)
      implements Statement {}

  @Format(indent = "body")
  @Production("'for' names:NAME+ % ',' 'in' values+ % ',' 'do' body 'end'")
  public record GenericFor(List<String> names, List<Expression> values, Block body)
      implements Statement {}

  @Format(tight = true)
  @Production("'function' path:NAME+ % '.' (':' method:NAME)? body")
  public record NamedFunction(List<String> path, Optional<String> method, FunctionBody body)
      implements Statement {}

  @Production("'local' 'function' name:NAME body")
  public record LocalFunction(String name, FunctionBody body) implements Statement {}

  @Production("'local' names+ % ',' ('=' values+ % ',')?")
  public record Local(List<LocalName> names, List<Expression> values) implements Statement {}

  @Production("name:NAME ('<' attribute CLOSING_ANGLE)?")
  public record LocalName(String name, Optional<Attribute> attribute) {}

  /** Lua reads {@code >=} as one token even here, where it is an error. */
  @Token(name = "closing '>'")
  static final String CLOSING_ANGLE = ">(?!=)";

  public enum Attribute {
    CONST,
    CLOSE
  }

  // Section 3.4: expressions

  public sealed interface Expression {}

  public enum Constant implements Expression {
    NIL,
    FALSE,
    TRUE,
    @Production("'...'")
    VARARGS
  }

  @Production("'function' body")
  public record Lambda(FunctionBody body) implements Expression {}

  @Format(indent = "block")
  @Production(
      "'(' (parameters:NAME+ % ',' (',' variadic:'...')? | variadic:'...')? ')' block 'end'")
  public record FunctionBody(List<String> parameters, boolean variadic, Block block) {}

  @Production("'{' fields* %% (',' | ';') '}'")
  public record Table(List<Field> fields) implements Expression {}

  public sealed interface Field {}

  @Production("'[' key ']' '=' value")
  public record KeyedField(Expression key, Expression value) implements Field {}

  @Production("name:NAME '=' value")
  public record NamedField(String name, Expression value) implements Field {}

  @Production("value")
  public record ListField(Expression value) implements Field {}

  @Production("left operator right")
  public record Binary(Expression left, BinaryOperator operator, Expression right)
      implements Expression {}

  @Production("operator operand")
  public record Unary(UnaryOperator operator, Expression operand) implements Expression {}

  public enum BinaryOperator {
    OR,
    AND,
    @Production("'<'")
    LESS,
    @Production("'>'")
    GREATER,
    @Production("'<='")
    AT_MOST,
    @Production("'>='")
    AT_LEAST,
    @Production("'~='")
    UNEQUAL,
    @Production("'=='")
    EQUAL,
    @Production("'|'")
    BITWISE_OR,
    @Production("'~'")
    BITWISE_XOR,
    @Production("'&'")
    BITWISE_AND,
    @Production("'<<'")
    SHIFT_LEFT,
    @Production("'>>'")
    SHIFT_RIGHT,
    @Production("'..'")
    CONCATENATE,
    @Production("'+'")
    ADD,
    @Production("'-'")
    SUBTRACT,
    @Production("'*'")
    MULTIPLY,
    @Production("'/'")
    DIVIDE,
    @Production("'//'")
    FLOOR_DIVIDE,
    @Production("'%'")
    MODULO,
    @Production("'^'")
    POWER
  }

  public enum UnaryOperator {
    NOT,
    @Production("'#'")
    LENGTH,
    @Production("'-'")
    NEGATE,
    @Production("'~'")
    BITWISE_NOT
  }

  /** An expression that can be indexed or called. */
  public sealed interface Prefix extends Expression {}

  /** It is kept, since it cuts a call's results down to one. */
  @Production("'(' value ')'")
  public record Parenthesized(Expression value) implements Prefix {}

  /** By section 3.3.1, a parenthesis continues a call wherever it could also start a statement. */
  @Prefer("'('")
  @Format(tight = true)
  @Production(
      "target (':' method:NAME)? ('(' arguments* % ',' ')' | arguments:Table | arguments:Text)")
  public record Call(Prefix target, Optional<String> method, List<Expression> arguments)
      implements Prefix, Statement {}

  public sealed interface Variable extends Prefix {}

  @Production("name:NAME")
  public record Name(String name) implements Variable {}

  @Production("table '[' key ']'")
  public record Index(Prefix table, Expression key) implements Variable {}

  @Production("table '.' name:NAME")
  public record Member(Prefix table, String name) implements Variable {}

  // Section 3.1: lexical conventions

  @Token(
      name = "name",
      reserveKeywords = true,
      except = {"const", "close"})
  static final String NAME = "[A-Za-z_]\\w*";

  /** A {@code Long} or a {@code Double}, as Lua would have it. */
  public record Numeral(Number value) implements Expression {}

  // Three dots are one token, so a...5 is not a .. .5.
  static final String DECIMAL = "(\\d+\\.?\\d*|(?<!\\.)\\.\\d+)([eE][+-]?\\d+)?";
  static final String HEX = "[0-9A-Fa-f]";
  static final String HEXADECIMAL =
      "0[xX](" + HEX + "+\\.?" + HEX + "*|\\." + HEX + "+)([pP][+-]?\\d+)?";

  @Token("(" + DECIMAL + "|" + HEXADECIMAL + ")(?![\\w.])")
  static Numeral numeral(String text) {
    return new Numeral(Numerals.value(text));
  }

  @Inverse("numeral")
  static String digits(Numeral numeral) {
    return Numerals.text(numeral.value());
  }

  /** Lua's strings are bytes. One that is no part of a UTF-8 character is U+DC00 plus its value. */
  public record Text(String value) implements Expression {}

  static final String ESCAPE =
      "\\\\([abfnrtv\\\\\"']|\\r\\n?|\\n\\r?|z\\s*|\\d|x" + HEX + "{2}|u\\{" + HEX + "+\\})";
  static final String CHARACTER = "[^\"'\\\\\\r\\n]|" + ESCAPE;

  @Token(value = "\"('|" + CHARACTER + ")*\"|'(\"|" + CHARACTER + ")*'", name = "string")
  static Text shortString(String quoted) {
    return new Text(Strings.unescape(quoted.substring(1, quoted.length() - 1)));
  }

  @Inverse("shortString")
  static String quoted(Text text) {
    return '"' + Strings.escape(text.value()) + '"';
  }

  /** No regex can count the equals signs, so the cursor reads on to the matching bracket. */
  @Token(value = "\\[(?<text>=*)\\[", name = "string")
  static Text longString(String level, Cursor cursor) {
    return new Text(Strings.lines(cursor.readUntil("]" + level + "]")));
  }

  @Token(value = "--(?<text>(\\[=*\\[)?)", skip = true)
  static void comment(String bracket, Cursor cursor) {
    if (bracket.isEmpty()) {
      cursor.readLine();
    } else {
      cursor.readUntil(bracket.replace('[', ']'));
    }
  }

  /** Section 7: a first line such as {@code #!/usr/bin/lua} is for the operating system. */
  @Token(skip = true, name = "comment")
  static final String SHEBANG = "\\A#[^\\r\\n]*";
}
