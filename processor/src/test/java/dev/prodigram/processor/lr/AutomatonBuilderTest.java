package dev.prodigram.processor.lr;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutomatonBuilderTest {
  @Test
  void splitsOnlyTheStateThatLalrGetsWrong() {
    Automaton crossed = build("S = a A x | a B y | b A y | b B x; A = n; B = n");
    Automaton parallel = build("S = a A x | a B y | b A x | b B y; A = n; B = n");

    assertThat(crossed.conflicts()).isEmpty();
    assertThat(crossed.states()).hasSize(parallel.states().size() + 1);
  }

  @Test
  void aChoiceDoesNotReachAContextWithoutTheConflict() {
    String grammar = "S = a A a | b A b; A = a | a a; %yacc; %left a";

    assertThat(Readings.of(grammar, "a a a")).isEqualTo("(aaa)");
    assertThat(Readings.of(grammar, "b a a b")).isEqualTo("(b(aa)b)");
  }

  @Test
  void aDanglingElseIsOneConflict() {
    assertThat(build("S = x | i S | i S e S").conflicts()).hasSize(1);
  }

  @Test
  void aStateThatRefusesATokenIsNotForced() {
    Automaton automaton = build("E = n | E < E; %nonassoc <");

    assertThat(automaton.states().stream().flatMap(state -> state.forced().stream()).toList())
        .containsExactly(automaton.grammar().rules().get(0));
  }

  @Test
  void gluesWhatOnlyNoSkipProductionsContinueWith() {
    Automaton automaton = build("S = q T q #Quote | q z; T = x y; %noskip Quote");

    assertThat(
            automaton.states().stream()
                .flatMap(state -> state.glued().stream())
                .map(Terminal::name)
                .toList())
        .containsExactly("'x'", "'q'");
  }

  @Test
  void noChoiceMakesTheParserReduceForEver() {
    int tried = 0;
    for (int seed = 0; seed < 4 * Twins.SEEDS; seed++) {
      Grammar grammar = RandomGrammars.withChoices(seed);
      if (Twins.mayLoop(grammar)) {
        Automaton automaton = AutomatonBuilder.build(grammar);
        Recognizer recognizer = new Recognizer(automaton);
        if (automaton.conflicts().isEmpty()) {
          tried += advanceAll(grammar, recognizer, recognizer.start(), 3);
        }
      }
    }
    assertThat(tried).isAtLeast(Twins.SEEDS / 100);
  }

  private static int advanceAll(
      Grammar grammar, Recognizer recognizer, Recognizer.Stack stack, int depth) {
    int tried = 1;
    for (Terminal token : grammar.terminals()) {
      List<Rule> reduced = new ArrayList<>();
      Optional<Recognizer.Stack> next =
          recognizer.advance(
              stack,
              token,
              rule -> {
                reduced.add(rule);
                assertThat(reduced.size()).isLessThan(1000);
              });
      if (next.isPresent() && depth > 0) {
        tried += advanceAll(grammar, recognizer, next.get(), depth - 1);
      }
    }
    return tried;
  }

  @Test
  void aLongChainDoesNotOverflowTheStack() {
    String chain =
        IntStream.range(0, 20_000)
            .mapToObj(link -> "N" + link + " = N" + (link + 1))
            .collect(Collectors.joining("\n", "", "\nN20000 = x | y"));
    Automaton automaton = build(chain);
    List<Terminal> tokens = TestGrammars.tokens(automaton.grammar(), "x");

    assertThat(automaton.conflicts()).isEmpty();
    assertThat(new Meetings(automaton).meeting(tokens.get(0), Terminal.END)).isEmpty();
  }

  @Test
  void refusesExponentiallyManyStates() {
    // Each state must remember which of the letters have not been seen yet.
    List<String> lines = new ArrayList<>();
    for (int missing = 0; missing < 24; missing++) {
      lines.add(0, "S = A" + missing);
      lines.add("A" + missing + " = end" + missing);
      for (int letter = 0; letter < 24; letter++) {
        if (letter != missing) {
          lines.add("A" + missing + " = t" + letter + " A" + missing);
        }
      }
    }
    TooLargeException refusal =
        assertThrows(TooLargeException.class, () -> build(String.join("\n", lines)));

    assertThat(refusal).hasMessageThat().startsWith("the parser for this grammar");
  }

  private static Automaton build(String text) {
    return AutomatonBuilder.build(TestGrammars.parse(text));
  }
}
