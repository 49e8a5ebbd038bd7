package dev.prodigram.processor.lr;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapturesTest {
  private static final int SENTENCES = 60;
  private static final int DEPTH = 4;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          E = n | E & E | E > E | < E > #Angle; %left &; %left > => Angle
          E = n | E > E | < E > #Angle; %nonassoc > => Angle
          E = n | E > E | < E > #Angle; %right > => Angle
          E = n | E > E | ! E | < L+ > #Tuple; L+ = E | L+ , E; %prefix !; %left > => Tuple
          E = n | E & E | E > E | < E N > #Angle; N =; %left &; %left > => Angle
          S = if G > #If; G = E N; N =; E = n | E & E | E > E; %left &; %left > => If
          T = of E | T > x #Pipe; E = n | E & E | E > E; %left &; %left > => Pipe
          E = n | E & E | E > E | < E >; %left >; %left & => none
          E = n | E & E | E > E | < E >; %yacc; %left &; %left > => none
          E = n | E & E | E > E | < T >; T = n | ( E ); %left &; %left > => none
          L+ = S | L+ S; S = let E | ( x ); E = n | E + E | E ( ) #Call; %left +; %postfix (; %prefer Call ( => none
          """)
  void aTokenWithAnotherUseIsCaptured(String text, String expected) {
    Automaton automaton = AutomatonBuilder.build(TestGrammars.parse(text));
    List<String> losers =
        Captures.of(automaton).stream().map(it -> it.loser().rule().production().name()).toList();
    assertThat(losers)
        .containsExactlyElementsIn(expected.equals("none") ? List.of() : List.of(expected));
  }

  @Test
  void levelsRefuseNoSentenceWithoutACapture() {
    int sound = 0;
    int refusing = 0;
    for (int seed = 0; seed < 5 * Twins.SEEDS; seed++) {
      String text = RandomGrammars.text(seed, true).replace("%nonassoc", "%right");
      if (text.contains("%yacc") || text.contains("%prefer")) {
        continue;
      }
      Automaton automaton = AutomatonBuilder.build(TestGrammars.parse(text));
      if (automaton.conflicts().isEmpty() && !automaton.overrulings().isEmpty()) {
        boolean refuses = refusesASentence(automaton, new Random(seed));
        boolean captures = !Captures.of(automaton).isEmpty();
        assertWithMessage(text).that(refuses && !captures).isFalse();
        sound += captures ? 0 : 1;
        refusing += refuses ? 1 : 0;
      }
    }
    assertThat(sound).isAtLeast(20);
    assertThat(refusing).isAtLeast(3);
  }

  private static boolean refusesASentence(Automaton automaton, Random random) {
    Recognizer recognizer = new Recognizer(automaton);
    for (int count = 0; count < SENTENCES; count++) {
      List<Terminal> sentence = new ArrayList<>();
      derive(automaton.grammar(), automaton.grammar().start(), DEPTH, random, sentence);
      sentence.add(Terminal.END);
      Optional<Recognizer.Stack> stack = Optional.of(recognizer.start());
      for (Terminal token : sentence) {
        stack = stack.flatMap(before -> recognizer.advance(before, token));
      }
      if (stack.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** Past the depth it takes first rules, which in these grammars soon end. */
  private static void derive(
      Grammar grammar, Symbol symbol, int depth, Random random, List<Terminal> sentence) {
    if (symbol instanceof Terminal token) {
      sentence.add(token);
      return;
    }
    List<Rule> rules = grammar.rules().stream().filter(it -> it.left().equals(symbol)).toList();
    for (Symbol part : rules.get(depth > 0 ? random.nextInt(rules.size()) : 0).right()) {
      derive(grammar, part, depth - 1, random, sentence);
    }
  }
}
