package dev.prodigram.cli.explain;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.runtime.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LrTableTest {
  /** The plain constructions and the processor's share no code, so each checks the other. */
  @Test
  void agreesWithTheProcessorOnRandomGrammars() throws TableTooLargeException {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int round = 0; round < 300; round++) {
      String rules = rules(random);
      Optional<Grammar> grammar = LoadedGrammar.ofYacc(Source.of(rules)).grammar();
      if (grammar.isEmpty()) {
        continue;
      }
      Sets sets = new Sets(grammar.get());
      Automaton canonical = LrTable.of(sets, Mode.LR1, ignored -> {}).automaton();
      Automaton lalr = LrTable.of(sets, Mode.LALR1, ignored -> {}).automaton();
      Automaton own = AutomatonBuilder.build(grammar.get());
      boolean isLr = canonical.conflicts().isEmpty();
      verdicts[isLr ? 1 : 0]++;

      assertWithMessage(rules).that(own.conflicts().isEmpty()).isEqualTo(isLr);
      if (lalr.conflicts().isEmpty()) {
        assertWithMessage(rules).that(rows(lalr)).containsExactlyElementsIn(rows(own));
      }
    }
    assertThat(Math.min(verdicts[0], verdicts[1])).isGreaterThan(30);
  }

  /** Each state's kernel and tokens, which do not depend on how states are numbered. */
  private static List<List<Object>> rows(Automaton automaton) {
    return automaton.states().stream()
        .map(it -> List.<Object>of(new HashSet<>(it.kernel()), new HashSet<>(it.moves().keySet())))
        .toList();
  }

  private static String rules(Random random) {
    List<String> symbols = List.of("s", "a", "b", "'x'", "'y'", "'z'", "'w'");
    StringBuilder text = new StringBuilder("%%\n");
    for (String left : List.of("s", "s", "a", "a", "b", "b")) {
      text.append(left).append(':');
      random
          .ints(random.nextInt(4), 0, symbols.size())
          .forEach(it -> text.append(' ').append(symbols.get(it)));
      text.append(";\n");
    }
    return text.toString();
  }
}
