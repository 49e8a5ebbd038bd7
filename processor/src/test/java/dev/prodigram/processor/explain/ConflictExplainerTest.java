package dev.prodigram.processor.explain;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.TestGrammars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ConflictExplainerTest {
  private static final String TWO_TOKENS = "S = A x y | B x z; A = a #First; B = a #Second";

  @Test
  void saysNothingWithoutConflicts() {
    assertThat(Explained.of("E = E + n | n").messages()).isEmpty();
  }

  @Test
  void writesTreesAndFixesInYaccsTerms() {
    assertThat(Explained.of("E = E - E #Sub | n").messages().get(0))
        .startsWith(
            """
            [ambiguous-grammar] `n - n - n` can be read in two ways
              1. E(E('n' '-' 'n') '-' 'n')      (n - n) - n
              2. E('n' '-' E('n' '-' 'n'))      n - (n - n)
              To choose the first, add at the end of the declarations: %left '-'
            """);
  }

  @Test
  void embedsTheAmbiguityInAShortestContext() {
    assertThat(Explained.of("S = a a a E | b E c; E = E - E | n").headlines())
        .containsExactly("[ambiguous-grammar] `b n - n - n c` can be read in two ways");
  }

  @Test
  void showsBothContinuationsWhenNoTextIsAmbiguous() {
    List<String> messages = Explained.of(TWO_TOKENS).messages();
    assertThat(messages).hasSize(1);
    assertThat(messages.get(0)).startsWith("[conflict] After `a`");
    for (String part : List.of("First", "Second", "1. a x y", "2. a x z", "may be unambiguous")) {
      assertThat(messages.get(0)).contains(part);
    }
  }

  @Test
  void aForkedConflictIsReportedOnlyIfItIsAnAmbiguity() {
    assertThat(forked("S = A L y | B L z; A = a; B = a; L = x | L x")).isEmpty();
    assertThat(forked("E = E - E | n")).hasSize(1);
  }

  private static List<String> forked(String text) {
    Grammar grammar = TestGrammars.parse(text);
    Map<Production, Integer> forks = new HashMap<>();
    grammar.rules().forEach(rule -> forks.put(rule.production(), 0));
    return Explained.of(Resolution.of(grammar, Optional.of(forks))).messages();
  }
}
