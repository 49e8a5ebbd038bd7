package dev.prodigram.runtime.internal.recovery;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.TestMachine;
import java.util.List;
import org.junit.jupiter.api.Test;

class RecoveringParserTest {
  @Test
  void insertsDeletesAndReplaces() {
    Parser<String> parser = TestMachine.of("S: ( a b c d )");
    for (String text : List.of("(bcd)", "(aabcd)", "(dbcd)")) {
      Recovery<String> recovery = parser.recover(text);
      assertThat(recovery.errors()).hasSize(1);
      assertThat(recovery.value()).hasValue("[( a b c d )]");
    }
  }

  @Test
  void anErrorExpectsWhatEveryReadingDoes() {
    Parser<String> parser = TestMachine.of("S: A b >> x", "S: B b > > y", "A: a", "B: a");
    SyntaxException error = (SyntaxException) parser.recover("ab>>?").errors().get(0);
    assertThat(error.expected()).containsExactly("'x'", "'y'");
  }

  @Test
  void aRepairMayNeedOneOfVeryManyReadings() {
    // Each bracket doubles the stacks, and only the signs at the end tell them apart.
    Parser<String> parser = TestMachine.of("S: A S x", "S: B S y", "S: a", "A: (", "B: (");
    String signs = "xyyxyxxyyyxx";
    String opening = "(".repeat(signs.length());
    Recovery<String> recovery = parser.recover(opening + signs);
    assertThat(recovery.errors()).hasSize(1);
    assertThat(recovery.value()).hasValue(parser.parse(opening + "a" + signs));
  }
}
