package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LargeGrammarsTest {
  private static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "\n", "\n"));
  }

  @Test
  void aDeepTreeDoesNotOverflowTheStack() {
    String chain = lines(4_000, i -> "A" + i + " = A" + (i + 1));
    assertThat(Explained.of("S = A0 | A0" + chain + "A4000 = x").headlines())
        .containsExactly("[ambiguous-grammar] `x` can be read in two ways");
  }

  @Test
  void aShortestTextOfExponentialLengthIsNotWritten() {
    String doubling = lines(60, i -> "A%s = A%s A%2$s".formatted(i, i + 1));
    assertThat(Explained.of("S = A0 #One | A0 #Two" + doubling + "A60 = x").headlines())
        .containsExactly(
            "[conflict] Seeing end of input is not enough to tell whether this is One or Two");
  }

  @Test
  void longReadingsAreCutWhereTheyDiffer() {
    String head = "long ".repeat(100);
    List<String> lines =
        Explained.of("S = %1$s A | %1$s B; A = x y; B = x y".formatted(head))
            .messages()
            .get(0)
            .lines()
            .toList();
    assertThat(lines.get(1)).contains("A('x' 'y')");
    assertThat(lines.get(2)).contains("B('x' 'y')");
  }

  @Test
  void causesPastFiftyAreCounted() {
    List<String> headlines =
        Explained.of(lines(300, i -> "S = k%s x | k%1$s x".formatted(i))).headlines();
    assertThat(headlines).hasSize(51);
    assertThat(headlines.get(50)).contains("250 causes");
  }

  @Test
  void thousandsOfConflictsBetweenOperatorsAreOneError() {
    Explained explained = Explained.of("E = n" + lines(50, i -> "E = E op" + i + " E"));
    assertThat(explained.automaton().conflicts()).hasSize(2_500);
    assertThat(explained.messages()).hasSize(1);
  }
}
