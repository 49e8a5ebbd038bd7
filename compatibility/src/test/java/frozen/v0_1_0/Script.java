package frozen.v0_1_0;

import dev.prodigram.Comment;
import dev.prodigram.Format;
import dev.prodigram.Grammar;
import dev.prodigram.Indentation;
import dev.prodigram.Inverse;
import dev.prodigram.NoSkip;
import dev.prodigram.Precedence;
import dev.prodigram.Prefer;
import dev.prodigram.Printable;
import dev.prodigram.Production;
import dev.prodigram.Token;
import dev.prodigram.Walkable;
import dev.prodigram.runtime.Cursor;
import java.util.List;
import java.util.Optional;

/** Tables alone: indentation, a static cursor, unskipped text, a preference and an inverse. */
@Grammar
@Indentation
@Printable(except = "counted")
@Walkable
@Comment(open = "#")
@Production("statements*")
record Script(List<Statement> statements) {
  @Token(reserveKeywords = true)
  static final String NAME = "[a-z]+\\b";

  sealed interface Statement {}

  @Production("name:NAME '=' value NEWLINE")
  record Assign(String name, Term value) implements Statement {}

  @Format(indent = "body")
  @Production("'while' test ':' NEWLINE INDENT body+ DEDENT")
  record While(Term test, List<Statement> body) implements Statement {}

  @Prefer("'else'")
  @Production("'if' test ':' then ('else' otherwise)?")
  record If(Term test, Statement then, Optional<Statement> otherwise) implements Statement {}

  @Precedence({"left '+' '-'", "left '*'"})
  @Production("'(' Term ')'")
  sealed interface Term {}

  @Production("name:NAME")
  record Variable(String name) implements Term {}

  @Production("left operator right")
  record Binary(Term left, Operator operator, Term right) implements Term {}

  @NoSkip
  @Production("'$' steps:NAME+ % '.'")
  record Route(List<String> steps) implements Term {}

  record Number(int value) implements Term {}

  record Raw(String text) implements Term {}

  enum Operator {
    @Production("'+'")
    PLUS,
    @Production("'-'")
    MINUS,
    @Production("'*'")
    TIMES
  }

  @Token("0x(?<text>[0-9a-f]+)")
  static Number hex(String digits) {
    return new Number(Integer.parseInt(digits, 16));
  }

  @Inverse("hex")
  static String digits(Number number) {
    return Integer.toHexString(number.value());
  }

  @Token("(?<text>[1-9])'")
  static Raw counted(int length, Cursor cursor) {
    return new Raw(cursor.read(length));
  }
}
