package dev.prodigram.cli.play;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.problem.Figure;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TrialTest {
  private static final String IMPORTS =
      "import dev.prodigram.*; import dev.prodigram.runtime.*; import java.util.*;\n";

  private static String outline(Answer answer) {
    assertThat(answer.faults()).isEmpty();
    assertThat(answer.parse().errors()).isEmpty();
    return answer.parse().tree().stream()
        .map(row -> row.depth() + row.component() + "=" + row.name())
        .collect(Collectors.joining(" "));
  }

  @Test
  void everyPresetParsesItsInputButTheAmbiguousOne() throws IOException {
    List<Preset> presets = Preset.builtIn();
    assertThat(presets.stream().map(Preset::name).toList())
        .containsAtLeast("Expr", "Json", "Sql", "JavaSource");
    for (Preset preset : presets) {
      Answer answer = Trial.of(preset.grammar()).answer(preset.input());
      if (preset.name().equals("DanglingElse")) {
        assertThat(answer.faults().get(0).message()).startsWith("[ambiguous-grammar]");
      } else {
        assertWithMessage(preset.name()).that(outline(answer)).isNotEmpty();
      }
    }
  }

  @Test
  void buildsWhatTheRecordsWouldHold() {
    Trial trial =
        Trial.of(
            IMPORTS
                + """
                @Grammar @Production("open:'!'? (sizes | modes | names:/<(?<text>[a-z]+)>/)*")
                record Mix(boolean open, List<Integer> sizes, List<Mode> modes, List<String> names) {
                  enum Mode { FAST, SLOW }
                  @Token("[0-9]+") static int size(int value) { return value; }
                }
                """);
    assertThat(outline(trial.answer("! 1 slow <ab> 2")))
        .isEqualTo(
            "0=Mix 1open=true 1sizes[]=size 2value=1 1modes[]=SLOW 1names[]=ab 1sizes[]=size 2value=2");
    assertThat(outline(trial.answer(""))).isEqualTo("0=Mix");
    Answer.Parse parse = trial.answer("1 ".repeat(Trial.MAX_ROWS)).parse();
    assertThat(parse.isCut()).isTrue();
    assertThat(parse.tree()).hasSize(Trial.MAX_ROWS);
  }

  @Test
  void readsAnOperatorsTokenInAnotherSense() {
    String grammar =
        """
        @Grammar @Precedence({"left '+'", "left '*'"}) @Production("to '*' '='") record Set(Term to) {
          sealed interface Term {}
          @Production("'x'") record Leaf() implements Term {}
          @Production("a ('+' | '*') b") record Both(Term a, Term b) implements Term {}
        }
        """;
    Answer.Parse parse = Trial.of(IMPORTS + grammar).answer("x + x * =").parse();
    assertThat(parse.errors()).isEmpty();
    assertThat(parse.tree().stream().map(Answer.Row::name).toList())
        .containsAtLeast("Set", "Both", "Leaf", "Leaf")
        .inOrder();
  }

  @Test
  void findsEachErrorAndKeepsTheRestOfTheTree() {
    Answer.Parse parse =
        Trial.of(
                IMPORTS
                    + "@Grammar @Production(\"('(' words:/<(?<text>[a-z]+)>/ ')')*\") record Words(List<String> words) {}")
            .answer("(<a>) () (<b>) (<c>) (<d> (<e>)")
            .parse();
    assertThat(parse.errors().stream().map(Answer.Rejection::start).toList())
        .containsExactly(7, 26)
        .inOrder();
    assertThat(parse.tree().stream().map(Answer.Row::name).toList())
        .containsAtLeast("Words", "a", "b", "e")
        .inOrder();
    assertThat(parse.tokens().get(1))
        .isEqualTo(new Answer.Word("/<(?<text>[a-z]+)>/", 1, 4, false));
  }

  @Test
  void runsNoJavaCodeAndSaysSoOfCursors() {
    Answer answer =
        Trial.of(
                IMPORTS
                    + """
                    @Grammar @Production("text") record Loud(String text) {
                      static { System.setProperty("playground.ran", "initializer"); }
                      Loud { System.setProperty("playground.ran", "constructor"); }
                      @Token("#+") static String rest(Cursor cursor) {
                        System.setProperty("playground.ran", "method");
                        return cursor.readLine();
                      }
                    }
                    """)
            .answer("##");
    assertThat(outline(answer)).isEqualTo("0=Loud 1text=##");
    assertThat(answer.notes()).containsExactly(Messages.cursors(List.of("rest")));
    assertThat(System.getProperty("playground.ran")).isNull();
  }

  @Test
  void givesBothTreesOfAnAmbiguity() {
    Answer answer =
        Trial.of(
                IMPORTS
                    + """
                    @Grammar sealed interface E {
                      @Production("'x'") record X() implements E {}
                      @Production("a '-' b") record Sub(E a, E b) implements E {}
                    }
                    """)
            .answer("x");
    assertThat(answer.faults().get(0).line()).isEqualTo(4);
    assertThat(answer.faults().get(0).figures().stream().map(TrialTest::outline).toList())
        .containsExactly("0Sub 1Sub 2X 3x 2- 2X 3x 1- 1X 2x", "0Sub 1X 2x 1- 1Sub 2X 3x 2- 2X 3x")
        .inOrder();
  }

  private static String outline(Figure figure) {
    return figure.nodes().stream()
        .map(node -> node.depth() + node.name())
        .collect(Collectors.joining(" "));
  }

  @Test
  void reportsSourceThatHoldsNoGrammar() {
    assertThat(Trial.of("").answer("")).isEqualTo(Answer.failure(Messages.NO_GRAMMAR));
    assertThat(Trial.of("@Grammar record A() {}").answer("").notes()).contains(Messages.NO_IMPORT);
    assertThat(Trial.of("%token A\n%%\ns: A;").answer("").notes()).contains(Messages.NOT_JAVA);
    assertThat(Trial.of("\n\nrecord {").answer("").faults().get(0).line()).isEqualTo(3);
  }
}
