package dev.prodigram.runtime.internal.lex;

import static com.google.common.truth.Truth.assertThat;

import com.google.common.collect.Range;
import dev.prodigram.runtime.internal.table.TestGrammar;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import org.junit.jupiter.api.Test;

class RegexMatcherTest {
  @Test
  void aLongMatchIsNotReadAgainFromEveryPlaceInIt() {
    TokenTable table = TestGrammar.tables("S: /a+/ b").tokens;
    Regex regex = table.candidates[table.automata.classOf('a')][0];
    int length = 20_000;
    RegexMatcher matcher = new RegexMatcher(table.automata, "a".repeat(length) + "b");
    for (int start = 0; start < length; start += 10) {
      matcher.examined = -1;
      assertThat(matcher.match(regex, start)).isEqualTo(length);
      assertThat(matcher.examined).isEqualTo(length);
    }
    assertThat(matcher.reread).isIn(Range.closed((long) length, 20L * length));
  }
}
