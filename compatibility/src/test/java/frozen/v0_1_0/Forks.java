package frozen.v0_1_0;

import dev.prodigram.Fork;
import dev.prodigram.Grammar;
import dev.prodigram.Precedence;
import dev.prodigram.Production;
import dev.prodigram.Token;
import java.util.List;
import java.util.Optional;

/** Extra lookahead, forks with and without a priority, and readings that cut a text differently. */
@Grammar
@Production("rules*")
record Forks(List<Rule> rules) {
  @Token static final String NAME = "[a-z]+";

  @Production("target:NAME ':' needs:NAME* ('=' term ';')?")
  record Rule(String target, List<String> needs, Optional<Term> term) {}

  @Precedence({"prefix Lambda", "left '>>'", "left '-'", "prefix '-' Cast"})
  sealed interface Term {}

  @Production("name:NAME")
  record Variable(String name) implements Term {}

  @Production("'(' items* % ',' ')'")
  record Tuple(List<Term> items) implements Term {}

  @Production("left '-' right")
  record Subtract(Term left, Term right) implements Term {}

  @Production("left '>>' right")
  record Shift(Term left, Term right) implements Term {}

  @Production("'-' operand")
  record Negate(Term operand) implements Term {}

  @Fork
  @Production("'(' parameters:NAME* % ',' ')' '->' body")
  record Lambda(List<String> parameters, Term body) implements Term {}

  @Fork(priority = -1)
  @Production("'(' type:NAME ')' operand")
  record Cast(String type, Term operand) implements Term {}

  @Production("'[' label ',' term ']'")
  record Box(Term label, Term term) implements Term {}

  @Fork
  @Production("name:NAME")
  record Label(String name) {}

  @Production("'[' label ',' name:NAME '>' '>' other:NAME '!' ']'")
  record Arrows(Label label, String name, String other) implements Term {}
}
