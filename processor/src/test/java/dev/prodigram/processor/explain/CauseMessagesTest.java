package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.processor.explain.Sources.error;
import static dev.prodigram.processor.explain.Sources.fixed;

import org.junit.jupiter.api.Test;

class CauseMessagesTest {
  @Test
  void aDanglingElse() {
    String source =
        """
        @Grammar sealed interface Stmt {
          @Production("'go'") record Go() implements Stmt {}
          @Production("'while' body") record While(Stmt body) implements Stmt {}
          @Production("'if' then ('else' other)?") record If(Stmt then, Optional<Stmt> other) implements Stmt {} // <-
        }
        """;
    String message =
        error(
            source,
            "`if if go else go`",
            "If(If(Go(), _), Go())",
            "inner If",
            "second, add to If: @Prefer(\"'else'\")");
    assertThat(fixed(source, message).parse("Stmt", "if if go else go"))
        .isEqualTo("If(If(Go(), Go()), _)");
  }

  @Test
  void aDanglingListGetsAnExampleThatItsFixDecides() {
    String source =
        """
        @Grammar sealed interface Expr {
          @Production("'x'") record Leaf() implements Expr {}
          @Production("'match' subject cases+") record Match(Expr subject, List<Case> cases) implements Expr {} // <-
          @Production("'|' result") record Case(Expr result) {}
        }
        """;
    String message = error(source, "`match x | match x | x | x`", "@Prefer(\"'|'\")");
    assertThat(fixed(source, message).messages()).isEmpty();
  }

  @Test
  void productionsOfOneShapeAreOneError() {
    String message =
        error(
            """
            @Grammar sealed interface Name {
              @Production("text:/[a-z]+/") record Variable(String text) implements Name {}
              @Production("text:/[a-z]+/") record Type(String text) implements Name {} // <-
              @Production("text:/[a-z]+/") record Label(String text) implements Name {}
            }
            """,
            "Variable and Type both match `a`");
    assertThat(message).doesNotContain("To choose");
  }

  @Test
  void twoAlternativesOfOnePartAreNamed() {
    error(
        """
        @Grammar @Production("'async'? name:/[a-z]/? '=>' (block | value)")
        record Arrow(Optional<String> name, Optional<Block> block, Optional<Value> value) {
          @Production("'{' '}'") record Block() {}
          @Production("'{' 'x'* '}'") record Value() {} // <-
        }
        """,
        "Block and Value both match `{ }`");
  }

  @Test
  void twoProductionsOfOneRecordCannotBeGivenPriorities() {
    String message =
        error(
            """
            @Grammar @Production("'a'") @Production("'a'") record G() {} // <-
            """,
            "Two productions of G both match `a`");
    assertThat(message).doesNotContain("@Fork");
  }

  @Test
  void constantsOfOneSpelling() {
    error(
        """
        @Grammar @Production("colour") record Paint(Colour colour) {
          enum Colour { RED,
            @Production("'red'") CRIMSON // <-
          }
        }
        """,
        "Paint(RED)",
        "Paint(CRIMSON)");
  }

  @Test
  void theRecordsThatSpellTheTextAreNamedAndNotTheirWrappers() {
    error(
        """
        @Grammar sealed interface Stmt {
          @Production("'{' body* '}'") record Block(List<Stmt> body) implements Stmt {}
          @Production("value ';'?") record Evaluate(Table value) implements Stmt {}
          @Production("'{' keys:/[a-z]/* '}'") record Table(List<String> keys) {} // <-
        }
        """,
        "Block and Table both match `{ }`");
  }

  @Test
  void aRepeatedAlternativeIsQuotedAndItsReadingsDiffer() {
    error(
        """
        @Grammar @Production("'x' (op:'<' | op:'>' | op:'>')") record Test(String op) {} // <-
        """,
        "1. Test(>)      by one way of matching Test\n2. Test(>)      by another",
        "Test has the alternative `op:'>'` twice");
  }

  @Test
  void aListOfLists() {
    error(
        """
        @Grammar @Production("lines*") record Page(List<Line> lines) {
          @Production("words:/[a-z]+/+") record Line(List<String> words) {} // <-
        }
        """,
        "Page([Line([a]), Line([a])])",
        "Page([Line([a, a])])",
        "can continue Line or begin the next item");
  }

  @Test
  void anItemThatCanBeEmpty() {
    error(
        """
        @Grammar @Production("lines*") record Page(List<Line> lines) {
          @Production("words:/[a-z]+/*") record Line(List<String> words) {} // <-
        }
        """,
        "The empty text can be read in two ways",
        "Page repeats Line, which can be empty");
  }

  @Test
  void twoOptionalParts() {
    error(
        """
        @Grammar
        @Production("from:/[a-z]/? to:/[a-z]/?") // <-
        record Range(Optional<String> from, Optional<String> to) {}
        """,
        "1. Range(a, _)\n2. Range(_, a)\nRange has parts that can be left out");
  }

  @Test
  void aCycleHidesTheConflictsThatFollowFromIt() {
    error(
        """
        @Grammar @Precedence("left '+'") sealed interface Expr {
          @Production("'x'") record Leaf() implements Expr {}
          @Production("a '+' b") record Add(Expr a, Expr b) implements Expr {}
          @Production("'-'? inner") record Signed(Expr inner) implements Expr {} // <-
        }
        """,
        "`x`",
        "Signed can hold itself");
  }

  @Test
  void aProductionIsQuotedWhenItsDeclarationHasSeveral() {
    error(
        """
        @Grammar @Production("'x' 'y'?") @Production("'x' 'z'?") record Pair() {} // <-
        """,
        "Pair \"'x' 'y'?\" and Pair \"'x' 'z'?\" both match `x`");
  }

  @Test
  void aConflictShowsBothContinuations() {
    error(
        """
        @Grammar sealed interface Expr {
          @Production("name:/[a-z]+/") record Var(String name) implements Expr {} // <-
          @Production("'(' items+ % ',' ')'") record Tuple(List<Expr> items) implements Expr {}
          @Production("'(' names:/[a-z]+/+ % ',' ')' '->' body") record Lambda(List<String> names, Expr body) implements Expr {}
        }
        """,
        "[conflict] After `( a`, seeing `,` is not enough to tell whether this is Var or Lambda\n",
        "1. ( a , a ) ",
        "2. ( a , a ) -> a ",
        "may be unambiguous");
  }
}
