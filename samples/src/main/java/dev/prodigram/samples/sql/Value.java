package dev.prodigram.samples.sql;

import dev.prodigram.Inverse;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** An expression with no comparison or logic outside its parentheses. */
@Precedence({"left '||'", "left '+' '-'", "left '*' '/' '%'", "prefix '+' '-'"})
public sealed interface Value extends Expression {
  @Token(value = "([0-9]+(\\.[0-9]*)?|\\.[0-9]+)(e[+-]?[0-9]+)?(?![a-z0-9_])", name = "number")
  record Numeral(BigDecimal value) implements Value {}

  @Token(value = "0x(?<text>[0-9a-f]+)(?![a-z0-9_])", name = "hexadecimal number")
  record Hexadecimal(String digits) implements Value {}

  record Text(String value) implements Value {
    @Token(value = "'(?<text>([^']|'')*)'", name = "string")
    static Text of(String text) {
      return new Text(text.replace("''", "'"));
    }

    @Inverse("of")
    static String doubleQuotes(Text text) {
      return text.value().replace("'", "''");
    }
  }

  enum Constant implements Value {
    NULL,
    TRUE,
    FALSE
  }

  @Production("kind text")
  record Temporal(TemporalKind kind, Text text) implements Value {}

  enum TemporalKind {
    DATE,
    TIME,
    TIMESTAMP,
    INTERVAL
  }

  /** {@code interval '1' day}, or {@code interval '1:30' hour to minute}. */
  @Production("'interval' text unit ('to' lastUnit)?")
  record Interval(Text text, Unit unit, Optional<Unit> lastUnit) implements Value {}

  enum Unit {
    YEAR,
    MONTH,
    DAY,
    HOUR,
    MINUTE,
    SECOND
  }

  /** {@code ?}, {@code :name} or {@code $1}. */
  @Token(value = "\\?|:[a-z_]\\w*|\\$[0-9]+", name = "parameter")
  record Parameter(String marker) implements Value {}

  /** Stands only for a whole value that is inserted or assigned. */
  @Production("default = 'default'")
  record Default() implements Value {}

  @Production("path+ % '.'")
  record Column(List<String> path) implements Value {}

  @Production(
      "(name+ % '.' | name:('left' | 'right')) '(' (star:'*' | ('all' | distinct:'distinct')? arguments+ % ',')? ')' ('over' window)?")
  record Call(
      List<String> name,
      boolean star,
      boolean distinct,
      List<Expression> arguments,
      Optional<Window> window)
      implements Value {}

  @Production("('+' | negative:'-') operand")
  record Signed(boolean negative, Value operand) implements Value {}

  @Production("left operator right")
  record Binary(Value left, Operator operator, Value right) implements Value {}

  enum Operator {
    @Production("'||'")
    CONCATENATE,
    @Production("'+'")
    ADD,
    @Production("'-'")
    SUBTRACT,
    @Production("'*'")
    MULTIPLY,
    @Production("'/'")
    DIVIDE,
    @Production("'%'")
    REMAINDER
  }

  @Production("'case' subject? branches+ ('else' otherwise)? 'end'")
  record Case(Optional<Expression> subject, List<When> branches, Optional<Expression> otherwise)
      implements Value {}

  @Production("'when' condition 'then' result")
  record When(Expression condition, Expression result) {}

  @Production("'cast' '(' operand 'as' type ')'")
  record Cast(Expression operand, DataType type) implements Value {}

  @Production("'extract' '(' field 'from' source ')'")
  record Extract(String field, Value source) implements Value {}

  @Production("'(' query ')'")
  record Subquery(Query query) implements Value {}

  /** One expression in parentheses, or a row of several. */
  @Production("'(' elements+ % ',' ')'")
  record Parenthesized(List<Expression> elements) implements Value {}
}
