package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExplainCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      quoteCharacter = '"',
      value = {
        "s: 'a' s | 'b'                                                  = yes yes yes yes yes yes",
        "s: 'a' s | %empty                                               = yes no yes yes yes yes",
        "s: s 'a' | 'b'                                                  = no yes yes yes yes yes",
        "s: a 'x' | 'y' a 'z' | 'c' 'z'; a: 'c'                          = no no no yes yes yes",
        "s: 'p' a 'x' | 'p' b 'y' | 'q' a 'y' | 'q' b 'x'; a: 'c'; b: 'c' = no no no no yes yes",
        "s: s s | 'a'                                                    = no no no no no no"
      })
  void tellsTheClassesApart(String rules, String answers) throws IOException {
    String out = explain("%%\n" + rules, "--show", "classes").out();

    assertThat(
            out.lines()
                .filter(line -> line.matches("  \\S.*"))
                .map(line -> line.strip().split(" +", 3)[1])
                .collect(Collectors.joining(" ")))
        .isEqualTo(answers);
  }

  @Test
  void printsATableWithItsItems() throws IOException {
    explain("%%\ns: 'a' s | %empty", "--mode", "lalr1")
        .assertPrints(
            """
            Rules
               1  s -> 'a' s
               2  s -> %empty

            LALR(1) item sets
              State 0
                $start -> . s  [$]
                s -> . 'a' s  [$]
                s -> .  [$]
              State 1
                $start -> s .  [$]
              State 2
                s -> 'a' . s  [$]
                s -> . 'a' s  [$]
                s -> .  [$]
              State 3
                s -> 'a' s .  [$]

            LALR(1) table
                 $    'a'  s
              0  r2   s2   1
              1  acc
              2  r2   s2   3
              3  r1

            Classes
              LALR(1)    yes  4 states, 0 conflicts
            """);
  }

  @Test
  void printsSetsAndPredictions() throws IOException {
    String out = explain("%%\ns: a 'x'; a: 'x' | %empty", "--mode", "ll1").out();

    assertThat(out).contains("  a\n    FIRST   'x' %empty\n    FOLLOW  'x'\n");
    assertThat(out).containsMatch("  a +2/3\n");
    assertThat(out).contains("For a, before 'x', several rules are predicted:");
  }

  @Test
  void saysWhatPrecedenceSettles() throws IOException {
    assertThat(explain("%left '+'\n%%\ne: e '+' e | 'n'", "--mode", "slr1").out())
        .endsWith(
            """
              SLR(1)     no   5 states, 1 conflict, and precedence settles all
                  In state 4, after e '+' e, there are several moves on '+':
                    shift  e -> e . '+' e
                    reduce e -> e '+' e
            """);
  }

  @Test
  void namesStayTextInDot() throws IOException {
    String out = explain("%%\ns: '\"' | \"&lt;\"", "--show", "dot").out();

    assertThat(out).startsWith("digraph {\n");
    assertThat(out).contains("[label=\"'\\\"'\"];");
    assertThat(out).contains("[label=\"\\\"&amp;lt;\\\"\"];");
  }

  @Test
  void refusesATablePastTheLimit() throws IOException {
    // Each of the 110 contexts needs its own copy of the 100 states of t.
    String rules =
        IntStream.range(0, 110)
            .mapToObj(it -> "\"open%1$s\" t \"close%1$s\"".formatted(it))
            .collect(Collectors.joining(" | ", "%%\ns: ", "; t:" + " 'x'".repeat(100)));

    explain(rules, "--mode", "lr1").assertFails(2, "more than 10,000 states");
    assertThat(explain(rules, "--mode", "lr1", "--show", "classes").out())
        .contains("LR(1)      yes");
  }

  private Outcome explain(String yacc, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("grammar.y"), yacc);
    return Outcome.run("", Stream.concat(Stream.of("explain", file), Stream.of(options)).toArray());
  }
}
