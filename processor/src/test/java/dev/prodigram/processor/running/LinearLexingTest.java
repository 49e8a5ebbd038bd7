package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each text here is so long that a lexer which scans it again from each token would hang. */
class LinearLexingTest {
  private static final int COUNT = 1_000_000;
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          counting("BackingUp", "", "all:'a' | /a*b/"),
          counting("TwoStates", "", "all:/[ab]/ | /(ab)+c/ | /b(ab)*d/"),
          counting("Astral", "", "all:'😀' | /😀+b/"),
          counting("FailingAhead", "", "all:/a(?!a*b)/ | 'b'"),
          counting("HoldingAhead", "", "all:/a(?=a*b)/ | 'b'"),
          counting("Guarded", "", "all:'-' | /-+(?=b)/"),
          counting("Lazy", "", "all:'<' | /<.*?>/"),
          counting("Skipping", "(skip = \"-+>\")", "all:'-'"),
          counting("Unclosed", "@Comment(open = \"(*\", close = \"*)\")", "all:'(*a'"),
          counting(
              "UnclosedNested",
              "@Comment(open = \"(*\", close = \"*)\", nested = true)",
              "all:'(*a'"),
          counting("Nested", "@Comment(open = \"(\", close = \")\", nested = true)", "all:'a'"));

  private static String counting(String name, String settings, String item) {
    return "@Grammar%s @Production(\"(%s)*\") record %s(List<String> all) { @Override public String toString() { return \"\" + all.size(); } }"
        .formatted(settings, item, name);
  }

  @ParameterizedTest
  @CsvSource({
    "BackingUp, a, '', 1", "BackingUp, a, b, 0", "TwoStates, ab, '', 2", "Astral, 😀, '', 1",
        "FailingAhead, a, '', 1", "HoldingAhead, a, b, 1",
    "Guarded, -, '', 1", "Lazy, <, '', 1", "Lazy, <, >, 0", "Skipping, -, '', 1",
        "Unclosed, (*a, '', 1", "UnclosedNested, (*a, '', 1"
  })
  void scansThatComeToNothingAreNotRepeated(
      String grammar, String piece, String end, int tokensPerPiece) {
    assertThat(COMPILED.parser(grammar).parse(piece.repeat(COUNT) + end).toString())
        .isEqualTo("" + tokensPerPiece * COUNT);
  }

  @Test
  void norAreTheyToWordAnError() {
    assertThat(COMPILED.parse("BackingUp", "a".repeat(COUNT) + "?"))
        .startsWith("fails 1:" + (COUNT + 1));
  }

  @Test
  void whatWasLearnedOfOneStretchDoesNotSpoilTheNext() {
    String run = "a".repeat(1_000);

    assertThat(COMPILED.parser("BackingUp").parse(run + " " + run + "b" + run).toString())
        .isEqualTo("2000");
    assertThat(COMPILED.parse("HoldingAhead", run + "b" + run)).startsWith("fails 1:1002");
  }

  @Test
  void commentsNestWithoutLimit() {
    assertThat(
            COMPILED.parser("Nested").parse("(".repeat(COUNT) + ")".repeat(COUNT) + "a").toString())
        .isEqualTo("1");
  }
}
