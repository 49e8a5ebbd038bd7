package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.SyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ForkTest {
  private static final String LAMBDAS =
      """
      @Grammar sealed interface E {
        @Token String NAME = "[a-z]+";
        @Production("name:NAME") record Var(String name) implements E {
          public Var { if (name.equals("bad")) throw new IllegalArgumentException(); }
        }
        @Production("'(' items* % ',' ')'") record Tuple(List<E> items) implements E {}
        FORK @Production("'(' params:NAME* % ',' ')' '->' body")
        record Fn(List<String> params, E body) implements E {}
      }
      """;

  private static final String CASTS =
      """
      @Grammar @Precedence({"left '-'", "prefix '-' Cast"}) @Production("'(' E ')'")
      sealed interface E {
        @Token String NAME = "[a-z]+";
        @Production("name:NAME") record Var(String name) implements E {}
        @Production("a '-' b") record Sub(E a, E b) implements E {}
        @Production("'-' a") record Neg(E a) implements E {}
        FORK @Production("'(' type:NAME ')' a") record Cast(String type, E a) implements E {}
      }
      """;

  @ParameterizedTest
  @EnumSource
  void theConflictSuggestsAFork(Compiler compiler) {
    assertThat(compiler.compile(LAMBDAS.replace("FORK", "")).onlyError("conflict").text())
        .contains("add @Fork to Var or to Fn.");
  }

  @Test
  void aConflictOfAllConstantsOfAnEnumIsReportedOnce() {
    String source =
        """
        @Grammar @Production("type '@'* '...'") record G(Type type) {
          sealed interface Type {}
          enum Simple implements Type { INT, LONG, CHAR }
          FORK @Production("element '@'* '[]'") record Array(Simple element) implements Type {}
        }
        """;
    assertThat(Compiler.JAVAC.compile(source.replace("FORK", "")).onlyError("conflict").text())
        .contains("add @Fork to Array");
    assertThat(Compiler.JAVAC.compile(source.replace("FORK", "@Fork")).parse("G", "char @ [] ..."))
        .isEqualTo("G(Array(CHAR))");
  }

  @Test
  void aLosingReadingRunsNoUserCode() {
    Compiled compiled = Compiler.JAVAC.compile(LAMBDAS.replace("FORK", "@Fork"));
    assertThat(compiled.parse("E", "(bad, b) -> b")).isEqualTo("Fn([bad, b], Var(b))");
    assertThat(compiled.parse("E", "(bad, b)")).isEqualTo("invalid 1:2-1:5");
    assertThat(compiled.parse("E", "(a, b) c")).isEqualTo("fails 1:8 ['->', end of input]");
    assertThat(compiled.parser("E").parse("(a, ".repeat(5_000) + "a" + ")".repeat(5_000)))
        .isNotNull();
    assertThat(Outcome.of(compiled.parser("E").withMaxForkWork(1), "(" + "a, ".repeat(100) + "a)"))
        .isEqualTo("refused");
  }

  @Test
  void aForkDoesNotSilenceAnAmbiguity() {
    assertThat(
            Compiler.JAVAC
                .compile(CASTS.replace("FORK", "@Fork"))
                .onlyError("ambiguous-grammar")
                .text())
        .contains("Cast");
  }

  @Test
  void aTrueAmbiguityIsNotMendedByLosingTexts() {
    String message =
        Compiler.JAVAC.compile(CASTS.replace("FORK", "")).onlyError("ambiguous-grammar").text();
    assertThat(message).contains("@Fork(priority = -1)");
    assertThat(message).doesNotContain("@Prefer");
  }

  @Test
  void aPreferenceThatLosesTextSaysSoAndOffersAPriority() {
    String source =
        """
        @Grammar @Production("steps*") record G(List<Step> steps) {
          sealed interface Step {}
          FIX @Production("'go' ('<' 'x' '>')?") record Go() implements Step {}
          @Production("'<' 'x'") record Back() implements Step {}
          @Production("'>'") record On() implements Step {}
        }
        """;
    String message =
        Compiler.JAVAC.compile(source.replace("FIX", "")).onlyError("ambiguous-grammar").text();
    assertThat(message).contains("add to Go: @Prefer(\"'<'\")");
    assertThat(message).contains("That also makes `go < x` a syntax error.");
    assertThat(message).contains("To keep that text, instead add to Back: @Fork(priority = -1)");
    Compiled preferred = Compiler.JAVAC.compile(source.replace("FIX", "@Prefer(\"'<'\")"));
    assertThat(preferred.parse("G", "go < x")).startsWith("fails");
    Compiled forked =
        Compiler.JAVAC.compile(
            source.replace("FIX", "").replace("record Back", "@Fork(priority = -1) record Back"));
    assertThat(forked.parse("G", "go < x")).isEqualTo("G([Go(), Back()])");
    assertThat(forked.parse("G", "go < x >")).isEqualTo("G([Go()])");
  }

  @Test
  void aTieAtRunTimeShowsTheTokensOfBothReadings() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            """
            @Grammar sealed interface S {
              @Token String NAME = "[a-z]+";
              @Production("'x'") record E() {}
              @Production("'x'") record F() {}
              @Fork @Production("e name:NAME '>>'") record Whole(E e, String name) implements S {}
              @Production("f name:NAME '>' '>'") record Halves(F f, String name) implements S {}
              @Production("e name:NAME* '!'") record Loud(E e, List<String> name) implements S {}
              @Production("f name:NAME* '?'") record Soft(F f, List<String> name) implements S {}
            }
            """);
    SyntaxException tie =
        assertThrows(SyntaxException.class, () -> compiled.parser("S").parse("x abc >>"));
    assertThat(tie.reason()).contains("Whole(E(x), abc)");
    assertThat(tie.reason()).contains("Halves(F(x), abc)");
  }

  @Test
  void priorityPicksAReading() {
    Compiled loses = Compiler.JAVAC.compile(CASTS.replace("FORK", "@Fork(priority = -1)"));
    assertThat(loses.parse("E", "(a) - b")).isEqualTo("Sub(Var(a), Var(b))");
    assertThat(loses.parse("E", "(a) b - c")).isEqualTo("Sub(Cast(a, Var(b)), Var(c))");
    Compiled wins = Compiler.JAVAC.compile(CASTS.replace("FORK", "@Fork(priority = 1)"));
    assertThat(wins.parse("E", "(a) - b")).isEqualTo("Cast(a, Neg(Var(b)))");
  }

  @Test
  void lookaheadMayDependOnContext() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            """
            @Grammar sealed interface S {
              @Production("'a' e '.' '.' 'c' | 'b' e '.' '.' 'd'") record WithE(E e) implements S {}
              @Production("'a' f '.' '.' 'd' | 'b' f '.' '.' 'c'") record WithF(F f) implements S {}
              @Production("'x'") record E() {}
              @Production("'x'") record F() {}
            }
            """);
    assertThat(compiled.parse("S", "a x . . d")).isEqualTo("WithF(F())");
    assertThat(compiled.parse("S", "b x . . d")).isEqualTo("WithE(E())");
    assertThat(compiled.parse("S", "b x . .")).isEqualTo("fails 1:8 ['c', 'd']");
  }

  @Test
  void tokensOfRivalReadingsMayNotOverlap() {
    Compiler.JAVAC
        .compile(
            """
            @Grammar sealed interface S {
              @Production("e '.' /[a-z]+/") record WithE(E e) implements S {}
              @Production("f '.' /[a0-9]+/") record WithF(F f) implements S {}
              @Production("'x'") record E() {}
              @Production("'x'") record F() {}
            }
            """)
        .onlyError("token-overlap");
  }

  @Test
  void anOverlapBetweenReadingsIsNotToBeSettledByOver() {
    String source =
        """
        @Grammar sealed interface E {
          @Token(name = "name", reserveKeywords = true) String ID = "[a-z]+";
          @Token(name = "name") String PROPERTY = "[a-z]+";
          @Production("name:ID") record Id(String name) implements E {}
          @Production("e '.' name:PROPERTY") record Dot(E e, String name) implements E {}
          @Production("e 'as' path:ID+ % '.'") record As(E e, List<String> path) implements E {}
        }
        """;
    String message = Compiler.JAVAC.compile(source).onlyError("token-overlap").text();
    assertThat(message).contains("ID and PROPERTY both match `a`");
    assertThat(message).contains("whether As has ended");
  }

  @Test
  void anOverlapNamesItsPlace() {
    String source =
        """
        @Grammar @Production("LEAD (/[a-z]+/ | /[a0-9]+/)") record Let() {}
        """;
    assertThat(
            Compiler.JAVAC.compile(source.replace("LEAD", "'='")).onlyError("token-overlap").text())
        .contains("either can come after '=' in Let");
    assertThat(Compiler.JAVAC.compile(source.replace("LEAD", "")).onlyError("token-overlap").text())
        .contains("either can come at the start");
  }

  @Test
  void aForkCoversThePartsOfItsProduction() {
    String source =
        """
        @Grammar @Precedence("right Arrow '='") @Production("'(' E ')'") sealed interface E {
          @Token String NAME = "[a-z]+";
          @Production("name:NAME") record Var(String name) implements E {}
          @Production("a '=' b") record Assign(E a, E b) implements E {}
          @Production("name:NAME ('=' value)?") record Param(String name, Optional<E> value) {}
          @Production("'(' items* % ',' ')'") record Parens<T>(List<T> items) {}
          INNER @Production("params '=>' body") record Arrow(Parens<Param> params, E body) implements E {}
          OUTER @Production("'{' value '}'") record Block(E value) implements E {}
        }
        """;
    Compiled compiled =
        Compiler.JAVAC.compile(source.replace("INNER", "@Fork").replace("OUTER", ""));
    assertThat(compiled.parse("E", "(a = b)")).isEqualTo("Assign(Var(a), Var(b))");
    assertThat(compiled.parse("E", "(a = b) => c")).startsWith("Arrow(Parens([Param(a, ");
    Compiler.JAVAC
        .compile(source.replace("INNER", "").replace("OUTER", "@Fork"))
        .onlyError("conflict");
  }

  @Test
  void aForkCoversAConflictOverAListThatItShares() {
    String source =
        """
        @Grammar @Production("type marks:'@'* '...'") record S(Type type, List<String> marks) {
          sealed interface Type {}
          @Production("'t'") record Plain() implements Type {}
          @Production("element dimension") record Array(Plain element, Dimension dimension) implements Type {}
          FORK @Production("marks:'@'* '[]'") record Dimension(List<String> marks) {}
        }
        """;
    assertThat(Compiler.JAVAC.compile(source.replace("FORK", "")).onlyError("conflict").text())
        .contains("whether Plain stands here as");
    assertThat(Compiler.JAVAC.compile(source.replace("FORK", "@Fork")).parse("S", "t @ [] @ ..."))
        .isEqualTo("S(Array(Plain(), Dimension([@])), [@])");
  }

  @Test
  void prioritiesThatCancelAreNamed() {
    String source =
        CASTS
            .replace("FORK", "@Fork(priority = -1)")
            .replace("@Production(\"'-' a", "@Fork(priority = 1) @Production(\"'-' a");
    assertThat(Compiler.JAVAC.compile(source).onlyError("ambiguous-grammar").text())
        .contains("here both come to 0");
  }
}
