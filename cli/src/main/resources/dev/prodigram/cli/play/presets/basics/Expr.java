import dev.prodigram.*;
import java.util.List;

// Delete a level below to see what it decides.
@Grammar
@Precedence({"left '+' '-'", "left '*' '/'"})
@Production("'(' Expr ')'")
sealed interface Expr {
  @Token String NAME = "[a-z]+";

  @Token("[0-9]+")
  record Num(int value) implements Expr {}

  @Production("left op right")
  record Binary(Expr left, Op op, Expr right) implements Expr {}

  @Production("name:NAME '(' args* % ',' ')'")
  record Call(String name, List<Expr> args) implements Expr {}

  enum Op {
    @Production("'+'") ADD,
    @Production("'-'") SUB,
    @Production("'*'") MUL,
    @Production("'/'") DIV
  }
}
