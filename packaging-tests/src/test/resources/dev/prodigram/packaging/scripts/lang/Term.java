package lang;

import dev.prodigram.*;

@Precedence({"left '+'", "left '*'"})
@Production("'(' Term ')'")
public sealed interface Term {
  @Production("value")
  record Constant(int value) implements Term {}

  @Production("left op right")
  record Binary(Term left, Op op, Term right) implements Term {}

  @Token("[A-Z]+")
  record Symbol(String name) implements Term {}
}
