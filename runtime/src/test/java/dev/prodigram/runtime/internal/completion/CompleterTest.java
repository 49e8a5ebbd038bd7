package dev.prodigram.runtime.internal.completion;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.TestMachine;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompleterTest {
  private static final Parser<String> PARSER =
      TestMachine.of("S: A b >> x", "S: B b > > y", "S: B b > >= z", "A: a", "B: a");

  @Test
  void offersTheTokensOfEveryReading() {
    assertThat(at("ab>> ")).containsExactly("'x' 1:6-1:6 [S]", "'y' 1:6-1:6 [S]").inOrder();
  }

  @Test
  void offersWhatAnyOfThemHasBegun() {
    assertThat(at("ab>>"))
        .containsExactly("'>=' 1:4-1:5 [S]", "'x' 1:5-1:5 [S]", "'y' 1:5-1:5 [S]")
        .inOrder();
  }

  @Test
  void followsThemAfterARepair() {
    assertThat(at("?ab>> ")).containsExactly("'x' 1:7-1:7 [S]", "'y' 1:7-1:7 [S]").inOrder();
  }

  private static List<String> at(String text) {
    return PARSER.complete(text, text.length()).stream().map(Completion::toString).toList();
  }
}
