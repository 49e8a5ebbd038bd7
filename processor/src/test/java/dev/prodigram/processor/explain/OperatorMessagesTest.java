package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.processor.explain.Sources.error;
import static dev.prodigram.processor.explain.Sources.fixed;

import dev.prodigram.processor.testing.Compiler;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatorMessagesTest {
  @Test
  void aMissingAssociativity() {
    String source =
        """
        @Grammar sealed interface Expr {
          @Token("[0-9]+") record Num(int value) implements Expr {}
          @Production("left '-' right") record Sub(Expr left, Expr right) implements Expr {} // <-
        }
        """;
    String message = error(source);
    assertThat(message)
        .startsWith(
            """
            [ambiguous-grammar] `0 - 0 - 0` can be read in two ways
            1. Sub(Sub(0, 0), 0)      (0 - 0) - 0
            2. Sub(0, Sub(0, 0))      0 - (0 - 0)
            To choose the first, add to Expr: @Precedence("left '-'")
            """);
    assertThat(fixed(source, message).parse("Expr", "1-2-3"))
        .isEqualTo("Sub(Sub(Num(1), Num(2)), Num(3))");
  }

  @Test
  void anotherGrammarsTableIsCopiedAndNotRewritten() {
    String shared =
        """
        @Precedence({"left ';'", "left '+'"}) class H {
          sealed interface E {}
          @Token("[0-9]+") record Num(int value) implements E {}
          @Production("a '+' b") record Add(E a, E b) implements E {}
          @Production("a '*' b") record Mul(E a, E b) implements E {}
        }
        """;
    String grammar = "@Grammar(start = H.E.class) class G {}";
    String fix = "@Precedence({\"left '+'\", \"left '*'\"})";
    assertThat(Compiler.JAVAC.compile(grammar, shared).onlyError("ambiguous-grammar").text())
        .contains("add to G: " + fix);
    assertThat(Compiler.JAVAC.compile(fix + grammar, shared).parse("G", "1+2*3"))
        .isEqualTo("Add(Num(1), Mul(Num(2), Num(3)))");
  }

  @Test
  void aMissingTableIsOneErrorAndItsFixHasTheUsualOrder() {
    String source =
        """
        @Grammar sealed interface Expr {
          @Token("[0-9]+") record Num(int value) implements Expr {}
          @Production("left op right") record Binary(Expr left, Op op, Expr right) implements Expr {}
          @Production("'-' operand") record Negate(Expr operand) implements Expr {} // <-
          @Production("operand '!'") record Factorial(Expr operand) implements Expr {}
          enum Op { @Production("'*'") MUL, @Production("'^'") POW, @Production("'+'") ADD, AND }
        }
        """;
    String message =
        error(
            source,
            "{\"left 'and'\", \"left '+'\", \"left '*'\", \"prefix '-'\", \"right '^'\", \"postfix '!'\"}");
    assertThat(fixed(source, message).parse("Expr", "1+2*3"))
        .isEqualTo("Binary(Num(1), ADD, Binary(Num(2), MUL, Num(3)))");
  }

  @Test
  void oneForgottenOperatorAmongTwentyIsOneErrorOnItsConstant() {
    String levels =
        IntStream.range(0, 20)
            .mapToObj(i -> "\"left 'op" + i + "'\"")
            .collect(Collectors.joining(", "));
    String constants =
        IntStream.range(0, 20).mapToObj(i -> "OP" + i + ",").collect(Collectors.joining());
    String source =
        """
        @Grammar
        @Precedence({%s})
        sealed interface Expr {
          @Token("[0-9]+") record Num(int value) implements Expr {}
          @Production("left op right") record Binary(Expr left, Op op, Expr right) implements Expr {}
          enum Op { %s
            @Production("'~'") TILDE // <-
          }
        }
        """
            .formatted(levels, constants);
    assertThat(fixed(source, error(source, "'~'", "TILDE")).messages()).isEmpty();
  }

  @Test
  void aForgottenOperatorJoinsItsUsualLevel() {
    error(
        """
        @Grammar @Precedence({"left '+'", "left '*'"}) sealed interface Expr {
          @Token("[0-9]+") record Num(int value) implements Expr {}
          @Production("a '+' b") record Add(Expr a, Expr b) implements Expr {}
          @Production("a '*' b") record Mul(Expr a, Expr b) implements Expr {}
          @Production("a '-' b") record Sub(Expr a, Expr b) implements Expr {} // <-
        }
        """,
        "change the annotation on Expr to: @Precedence({\"left '+' '-'\", \"left '*'\"})");
  }

  @Test
  void anOperatorWithoutATokenIsRankedByName() {
    String source =
        """
        @Grammar sealed interface Term {
          @Token("[a-z]+") record Var(String name) implements Term {}
          @Production("function argument") record Apply(Term function, Term argument) implements Term {} // <-
        }
        """;
    assertThat(fixed(source, error(source, "`a a a`", "\"left Apply\"")).messages()).isEmpty();
  }

  @Test
  void aFixSpellsTokensAsAnAnnotationMust() {
    String source =
        """
        @Grammar sealed interface Expr {
          @Token(name = "a sign") String SIGN = "[-+]";
          @Production("'x'") record Leaf() implements Expr {}
          @Production("a SIGN b") record Sum(Expr a, Expr b) implements Expr {} // <-
          @Production("a '\\\\\\\\' b") record Minus(Expr a, Expr b) implements Expr {} // <-
          @Production("a '\\"' b") record Ditto(Expr a, Expr b) implements Expr {} // <-
        }
        """;
    assertThat(fixed(source, error(source, "SIGN")).messages()).isEmpty();
  }

  @Test
  void aSignThatOnlyAFarTokenExplainsNamesWhatEachReadingBuilds() {
    String source =
        """
        @Grammar @Precedence({"nonassoc '<'", "prefix '-'", "postfix Call"}) sealed interface Expr {
          @Token("[a-z]+") record Id(String name) implements Expr {}
          @Production("a '<' b") record Less(Expr a, Expr b) implements Expr {} // <-
          @Production("'-' a") record Negate(Expr a) implements Expr {}
          @Production("'(' inner ')'") record Group(Expr inner) implements Expr {}
          @Production("f '<' '(' type ')' '>'") record Call(Expr f, Expr type) implements Expr {}
        }
        """;
    String message = error(source, "whether this is Less or Call", "add @Fork to Less or to Call");
    assertThat(message).doesNotContain("@Prefer");
    assertThat(fixed(source, message).parse("Expr", "-a<(b)> < c"))
        .isEqualTo("Less(Negate(Call(Id(a), Id(b))), Id(c))");
  }

  @Test
  void aMiddleSignThatBindsTighterHidesNoAmbiguity() {
    error(
        """
        @Grammar @Precedence({"left 'else'", "left '->'"}) sealed interface Expr {
          @Production("'x'") record Leaf() implements Expr {}
          @Production("a '->' b") record Arrow(Expr a, Expr b) implements Expr {}
          @Production("a 'else' b '->' c") record Cond(Expr a, Expr b, Expr c) implements Expr {} // <-
        }
        """,
        "`x else x -> x -> x` can be read in two ways");
  }

  @Test
  void anOperatorOfSeveralTokensIsRankedByItsMainWord() {
    String source =
        """
        @Grammar @Precedence({"prefix 'not'", "left '+'"}) sealed interface Expr {
          @Token("[a-z]") record Id(String name) implements Expr {}
          @Production("'not' a") record Not(Expr a) implements Expr {}
          @Production("a '+' b") record Add(Expr a, Expr b) implements Expr {}
          @Production("a 'in' b") record In(Expr a, Expr b) implements Expr {}
          @Production("a 'not' 'in' b") record NotIn(Expr a, Expr b) implements Expr {} // <-
        }
        """;
    String message = error(source, "{\"prefix 'not'\", \"left 'in'\", \"left '+'\"}");
    assertThat(fixed(source, message).parse("Expr", "a + b not in c"))
        .isEqualTo("NotIn(Add(Id(a), Id(b)), Id(c))");
  }

  @Test
  void twoForgottenOperatorsGetOneTable() {
    String source =
        """
        @Grammar @Precedence({"left '+'", "left '*'"}) sealed interface Expr {
          @Production("'x'") record Leaf() implements Expr {}
          @Production("a op:('+' | '*' | '-' | '/') b") record Op(Expr a, String op, Expr b) implements Expr {} // <-
        }
        """;
    assertThat(fixed(source, error(source, "{\"left '+' '-'\", \"left '*' '/'\"}")).messages())
        .isEmpty();
  }

  @Test
  void theTokensOfAnOperatorsTypeGetLevelsOfTheirOwn() {
    String source =
        """
        @Grammar sealed interface Expr {
          @Token("[a-z]") record Id(String name) implements Expr {}
          @Production("sign:('+' | '*')") record Op(String sign) {}
          @Production("a op b") record Binary(Expr a, Op op, Expr b) implements Expr {} // <-
        }
        """;
    assertThat(fixed(source, error(source, "{\"left '+'\", \"left '*'\"}")).parse("Expr", "a+b*c"))
        .isEqualTo("Binary(Id(a), Op(+), Binary(Id(b), Op(*), Id(c)))");
  }

  @Test
  void anInfixOperatorOnAPostfixLevelGetsAnAssociativity() {
    error(
        """
        @Grammar @Precedence("postfix '+'") sealed interface Expr {
          @Production("'x'") record Leaf() implements Expr {}
          @Production("a '+' b") record Add(Expr a, Expr b) implements Expr {} // <-
        }
        """,
        "change the annotation on Expr to: @Precedence(\"left '+'\")");
  }

  @Test
  void anOpenEndIsOneErrorWhateverTheNumberOfOperators() {
    String source =
        """
        @Grammar @Precedence({"left '+'", "left '*'"}) sealed interface Expr {
          @Production("a '+' b") record Add(Expr a, Expr b) implements Expr {}
          @Production("a '*' b") record Mul(Expr a, Expr b) implements Expr {}
          @Production("'x'") record Leaf() implements Expr {}
          @Production("'new' guard") record Create(Guard guard) implements Expr {}
          @Production("'if' test") record Guard(Expr test) {} // <-
        }
        """;
    assertThat(fixed(source, error(source, "Nothing marks where Guard ends")).messages()).isEmpty();
  }
}
