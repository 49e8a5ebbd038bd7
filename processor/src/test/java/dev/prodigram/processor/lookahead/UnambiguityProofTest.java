package dev.prodigram.processor.lookahead;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Earley;
import dev.prodigram.processor.lr.RandomGrammars;
import dev.prodigram.processor.lr.TestGrammars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnambiguityProofTest {
  private static final int GRAMMARS = Integer.getInteger("prodigram.grammars", 400);
  private static final int LENGTH = 6;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          S = A L y | B L z; A = a; B = a; L = x | L x => true
          E = n | ( L ) | ( N ) > E; L = E | L , E; N = n | N , n => true
          S = A ( E ) y | B ( E ) z; A = a; B = a; E = n | ( E ) | [ S ] => true
          E = n | ( L ) | ( P ) > E; L = V | L , V; V = E | K = E; K = n; P = n = E | P , n = E => true
          S = A ( E ) y | B ( E ) y; A = a; B = a; E = n | ( E ) => false
          S = a S a | b S b | => false
          """)
  void provesWhatAFarTokenDecides(String text, boolean isProved) {
    Automaton automaton = AutomatonBuilder.build(TestGrammars.parse(text));
    assertThat(automaton.conflicts()).isNotEmpty();
    assertThat(UnambiguityProof.proved(automaton).containsAll(automaton.conflicts()))
        .isEqualTo(isProved);
  }

  @Test
  void noShortSentenceOfAProvedGrammarHasTwoParses() {
    int proofs = 0;
    for (int seed = 0; seed < GRAMMARS; seed++) {
      String text = RandomGrammars.text(seed, false);
      Grammar grammar = TestGrammars.parse(text);
      Automaton automaton = AutomatonBuilder.build(grammar);
      List<Conflict> conflicts = automaton.conflicts();
      if (conflicts.isEmpty()
          || conflicts.size() > 4
          || !UnambiguityProof.proved(automaton).containsAll(conflicts)) {
        continue;
      }
      proofs++;
      List<Terminal> tokens = grammar.terminals().subList(1, grammar.terminals().size());
      Deque<List<Terminal>> sentences = new ArrayDeque<>(List.of(List.of()));
      while (!sentences.isEmpty() && sentences.element().size() <= LENGTH) {
        List<Terminal> sentence = sentences.remove();
        assertWithMessage("%s\non %s", text, sentence)
            .that(Earley.parses(grammar, sentence))
            .isLessThan(2);
        tokens.forEach(
            next -> sentences.add(Stream.concat(sentence.stream(), Stream.of(next)).toList()));
      }
    }
    assertThat(proofs).isGreaterThan(GRAMMARS / 40);
  }
}
