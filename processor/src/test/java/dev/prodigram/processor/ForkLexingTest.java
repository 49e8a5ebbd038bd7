package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.runtime.SyntaxException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Readings of a fork that cut the same text into different tokens. */
class ForkLexingTest {
  private static final String GENERICS =
      """
      @Grammar @Comment(open = "/*", close = "*/") @Production("(items ';')*")
      record Script(List<E> items) {
        @Token static final String NAME = "[a-zA-Z]+";
        @Precedence({"left '<' '>'", "left '>>'"}) @Production("'(' E ')'") sealed interface E {}
        @Production("name:NAME") record Id(String name) implements E {}
        @Production("a '<' b") record Less(E a, E b) implements E {}
        GREATER @Production("a '>' b") record More(E a, E b) implements E {}
        @Production("a '>>' b") record Shift(E a, E b) implements E {}
        CALL @Production("name:NAME '<' type '>' '(' argument ')'")
        record Call(String name, Type type, E argument) implements E {}
        @Production("name:NAME ('<' argument '>')?") record Type(String name, Optional<Type> argument) {}
      }
      """;

  private static final Compiled CALLS =
      Compiler.JAVAC.compile(
          GENERICS.replace("GREATER", "").replace("CALL", "@Fork(priority = 1)"));
  private static final Parser<?> PARSER = CALLS.parser("Script");

  private static final String NESTED = "f<A<B>>(x);";
  private static final String CALL = "Call(f, Type(A, Type(B, _)), Id(x))";

  @Test
  void aLongerTokenOfOneReadingDoesNotEndAnother() {
    assertThat(Outcome.of(PARSER, NESTED)).isEqualTo("Script([" + CALL + "])");
    assertThat(Outcome.of(PARSER, "f<A<B>>x;"))
        .isEqualTo("Script([Less(Less(Id(f), Id(A)), Shift(Id(B), Id(x)))])");
    assertThat(Outcome.of(PARSER, "f<A>>(x);"))
        .isEqualTo("Script([Less(Id(f), Shift(Id(A), Id(x)))])");
    assertThat(Outcome.of(PARSER, "f<A<B<C>>>(x);")).startsWith("Script([Call(");
  }

  @Test
  void theErrorIsThatOfTheReadingThatGetsFurthest() {
    assertThat(Outcome.of(PARSER, "f<A<B<C>>>(x;")).startsWith("fails 1:13 ");
    assertThat(Outcome.of(PARSER, "f<A<B>>x y;")).startsWith("fails 1:10 ");
    assertThat(Outcome.of(PARSER, "f<A<B>>(/* x);")).startsWith("fails 1:9 ");
  }

  @Test
  void aTieIsReportedWithBothReadings() {
    Parser<?> parser =
        Compiler.JAVAC
            .compile(GENERICS.replace("GREATER", "@Fork(priority = -1)").replace("CALL", "@Fork"))
            .parser("Script");
    String reason = assertThrows(SyntaxException.class, () -> parser.parse(NESTED)).reason();
    assertThat(reason).contains("Call(f, Type(A, Type(B)), Id(x))");
    assertThat(reason).contains("Less(Less(Id(f), Id(A)), Shift(Id(B), ");
  }

  @Test
  void aRegexMayBeTheLongerToken() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            """
            @Grammar @Precedence({"left '-'", "prefix Cast"}) @Production("'(' E ')'")
            sealed interface E {
              @Token String NAME = "[a-z]+";
              @Token("-?[0-9]+") record Num(int value) implements E {}
              @Production("name:NAME") record Var(String name) implements E {}
              @Production("a '-' b") record Sub(E a, E b) implements E {}
              @Fork(priority = -1) @Production("'(' type:NAME ')' a")
              record Cast(String type, E a) implements E {}
            }
            """);
    assertThat(compiled.parse("E", "(a) -1")).isEqualTo("Sub(Var(a), Num(1))");
    assertThat(compiled.parse("E", "(a) 1")).isEqualTo("Cast(a, Num(1))");
  }

  @Test
  void nestingStaysWithinTheLimitOnWork() {
    assertThat(
            PARSER
                .withMaxForkWork(200)
                .parse("f<A<B>>(".repeat(1_000) + "x" + ")".repeat(1_000) + ";"))
        .isNotNull();
  }

  @Test
  void onlyTheWinnersTokensAreListed() {
    assertThat(
            PARSER.tokenizeAll("f<A<B>>/**/( x);").stream()
                .map(it -> it.span().text())
                .collect(Collectors.joining("|")))
        .isEqualTo("f|<|A|<|B|>|>|/**/|(| |x|)|;");
  }

  @Test
  void recoveryKeepsTheReading() {
    Recovery<?> recovery = PARSER.recover("a b; " + NESTED + " f<A<B>>(x; " + NESTED);
    assertThat(recovery.errors()).hasSize(2);
    String tree = Outcome.show(recovery.value());
    assertThat(tree).endsWith(CALL + "])");
    assertThat(tree.indexOf(CALL)).isLessThan(tree.lastIndexOf(CALL));
  }

  @Test
  void anEditMayChangeTheTokensBeforeIt() {
    String padding = "a;".repeat(2_000);
    Revision<?> revision = PARSER.open(padding + "f<A<B>>   x;" + padding);
    int at = padding.length() + "f<A<B>>   ".length();
    Revision<?> call = revision.edit(at, at + 1, "(x)");
    assertThat(Outcome.show(call.value())).contains(CALL);
    assertThat(call.edit(at, at + 3, "x").value()).isEqualTo(revision.value());
  }

  @Test
  void aStreamOrAFeedMayBreakAnywhere() {
    StringReader trickle =
        new StringReader(NESTED.repeat(3)) {
          @Override
          public int read(char[] buffer, int from, int count) throws IOException {
            return super.read(buffer, from, 1);
          }

          @Override
          public boolean ready() {
            return false;
          }
        };
    assertThat(PARSER.stream(trickle, Object.class).map(Outcome::show).toList())
        .isEqualTo(List.of(CALL, CALL, CALL));
    Feed<?> feed = PARSER.newFeed();
    for (char c : "f<A<B<C>>>(x)".toCharArray()) {
      assertThat(feed.add(String.valueOf(c))).isEqualTo(Feed.Status.NEEDS_MORE);
    }
    assertThat(feed.add(";")).isEqualTo(Feed.Status.COMPLETE);
    assertThat(feed.add(")")).isEqualTo(Feed.Status.WRONG);
  }

  @Test
  void inAStreamOneReadingMayGoOnInsideTheLongGapOfAnother() {
    Parser<?> parser =
        Compiler.JAVAC
            .compile(
                """
                @Grammar @Comment(open = "#") @Production("items*") record G(List<Item> items) {
                  sealed interface Item {}
                  @Production("'!'") record A() {}
                  @Production("'!'") record B() {}
                  @Fork @Production("a '.'* '<' 'x'") record Near(A a) implements Item {}
                  @Production("b '.'* '<#' 'a' /b+/ 'y'") record Far(B b) implements Item {}
                }
                """)
            .parser("G");
    Reader trickle =
        new StringReader("!..<#a" + "b".repeat(5_000) + "\n".repeat(100) + "y") {
          @Override
          public int read(char[] buffer, int from, int count) throws IOException {
            return super.read(buffer, from, 10);
          }

          @Override
          public boolean ready() {
            return false;
          }
        };
    assertThat(parser.stream(trickle, Object.class).map(Outcome::show).toList())
        .containsExactly("Far(B())");
  }

  @Test
  void indentationGoesBackWithTheLexer() {
    Compiled compiled =
        Compiler.JAVAC.compile(
            GENERICS
                .replace("GREATER", "")
                .replace("CALL", "@Fork(priority = 1)")
                .replace("@Grammar", "@Grammar @Indentation")
                .replace("(items ';')*", "(items NEWLINE | INDENT items NEWLINE DEDENT)*"));
    assertThat(compiled.parse("Script", "f<A<B>>(\nx)\n  f<A<B>>(x)\nf<A<B>>(x)"))
        .isEqualTo("Script(" + List.of(CALL, CALL, CALL) + ")");
  }
}
