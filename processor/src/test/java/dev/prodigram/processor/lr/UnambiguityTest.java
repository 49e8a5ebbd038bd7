package dev.prodigram.processor.lr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnambiguityTest {
  @Test
  void earleyCountsParses() {
    Grammar sums = TestGrammars.parse("E = n | E + E | ( N N ); N = | x");
    assertThat(
            Stream.of("n +", "n + n", "n + n + n", "( )", "( x )")
                .map(text -> Earley.parses(sums, TestGrammars.tokens(sums, text)))
                .toList())
        .containsExactly(0, 1, 2, 1, 2)
        .inOrder();
  }

  @Test
  void aGrammarWithNoConflictGivesEachSentenceOneParse() {
    int accepted = 0;
    for (int seed = 0; seed < Twins.SEEDS; seed++) {
      Automaton automaton = AutomatonBuilder.build(RandomGrammars.plain(seed));
      if (automaton.conflicts().isEmpty()) {
        Recognizer recognizer = new Recognizer(automaton);
        accepted += check(automaton, recognizer.start(), new ArrayList<>(), seed);
      }
    }
    assertThat(accepted).isAtLeast(Twins.SEEDS);
  }

  /** Compares verdicts on this prefix and all short ones after it, and counts the sentences. */
  private static int check(
      Automaton automaton, Recognizer.Stack stack, List<Terminal> prefix, int seed) {
    Recognizer recognizer = new Recognizer(automaton);
    int accepted = recognizer.advance(stack, Terminal.END).isPresent() ? 1 : 0;
    assertWithMessage("%s with seed %s", prefix, seed)
        .that(Earley.parses(automaton.grammar(), prefix))
        .isEqualTo(accepted);
    for (Terminal token : recognizer.expected(stack)) {
      if (prefix.size() < 5 && !token.equals(Terminal.END)) {
        prefix.add(token);
        accepted += check(automaton, recognizer.advance(stack, token).orElseThrow(), prefix, seed);
        prefix.remove(prefix.size() - 1);
      }
    }
    return accepted;
  }
}
