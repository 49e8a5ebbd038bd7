package dev.prodigram.cli.load;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.processor.problem.Range;
import dev.prodigram.runtime.Source;
import org.junit.jupiter.api.Test;

class LoadedGrammarTest {
  private static final String SUMS =
      """
      import dev.prodigram.*;
      @Grammar
      public sealed interface Sum {
        @Token("[0-9]+") record Num(int value) implements Sum {}
        @Production("left '+' right")
        record Add(Sum left, Sum right) implements Sum {}
        Object BOMB = 1 / Integer.parseInt("0");
        static SumParser later() { return null; }
      }
      """;

  @Test
  void aProblemKnowsItsRangeInTheAnnotationsString() throws CommandException {
    String source = "import dev.prodigram.*; @Grammar @Production(\"'a' NAEM 'b'\") record G() {}";

    assertThat(LoadedGrammar.ofJava("G.java", source).get(0).problems().get(0).range())
        .hasValue(new Range("'a' NAEM 'b'", 4, 8));
  }

  @Test
  void readsJavaTextAndExplainsConflictsWhenAsked() throws CommandException {
    LoadedGrammar loaded = java(SUMS);

    assertThat(loaded.name()).isEqualTo("Sum");
    assertThat(loaded.grammar().orElseThrow().rules()).hasSize(2);
    assertThat(loaded.semantics()).isPresent();
    assertThat(loaded.remarks()).isEmpty();
    assertThat(loaded.analyse().orElseThrow().automaton().conflicts()).hasSize(1);
    assertThat(first(loaded)).startsWith("Page.java:5: error: [ambiguous-grammar]");
  }

  @Test
  void placesEachKindOfMistake() throws CommandException {
    assertThat(first(java(SUMS.replace("'+'", "Plus")))).contains(":5: error: [unknown-symbol]");
    assertThat(first(java(SUMS.replace("Sum right", "Gone right")))).contains(":6: error: cannot");
    assertThat(first(java(SUMS.replace("Add(", "Add")))).contains(":6: error: ");
    assertThat(LoadedGrammar.ofJava("Plain.java", "class Plain {}")).isEmpty();
  }

  @Test
  void readsYacc() {
    LoadedGrammar loaded = LoadedGrammar.ofYacc(Source.of("dir/sum.y", "%%\ns: 'x'\n | s s;"));

    assertThat(loaded.name()).isEqualTo("sum");
    assertThat(loaded.analyse()).isPresent();
    assertThat(first(loaded)).startsWith("dir/sum.y:3: error: [ambiguous-grammar]");
    assertThat(first(LoadedGrammar.ofYacc(Source.of("bad.y", "%%\ns: );"))))
        .containsMatch("^bad.y:2: error: .*found '\\)'");
  }

  private static LoadedGrammar java(String text) throws CommandException {
    return LoadedGrammar.ofJava("Page.java", text).get(0);
  }

  private static String first(LoadedGrammar loaded) {
    return loaded.remarks().get(0).lines().get(0);
  }
}
