package dev.prodigram.runtime.internal.glr;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.TestMachine;
import org.junit.jupiter.api.Test;

class GlrParserTest {
  @Test
  void theLastTokenMayChooseTheFirstReduction() {
    Parser<String> parser =
        TestMachine.of("S: A L x", "S: B L y", "A: a", "B: a E", "E:", "L:", "L: L b");
    assertThat(parser.parse("a b x")).isEqualTo("[a [[] b] x]");
    assertThat(parser.parse("a b y")).isEqualTo("[[a []] [[] b] y]");
    assertThat(error(parser, "a b").expected()).containsExactly("'b'", "'x'", "'y'");
  }

  @Test
  void anEmptyRuleMayHideLeftRecursion() {
    Parser<String> parser = TestMachine.of("S: E S b", "S: a", "E:");
    assertThat(parser.parse("a b b")).isEqualTo("[[] [[] a b] b]");
    assertThat(error(parser, "a b a").span().start()).isEqualTo(4);
  }

  @Test
  void prioritiesChooseAndATieIsAnError() {
    assertThat(TestMachine.of("S: A c", "S:1 a B", "A: a b", "B: b c").parse("abc"))
        .isEqualTo("[a [b c]]");
    assertThat(TestMachine.of("S: A c", "S: a B", "A:1 a b", "B: b c").parse("abc"))
        .isEqualTo("[[a b] c]");
    assertThat(error(TestMachine.of("S: A c", "S: a B", "A: a b", "B: b c"), "abc").reason())
        .startsWith("this can be read in two ways");
  }

  @Test
  void aReadingThatBreaksNoSkipLosesWhateverItsPriority() {
    Parser<String> parser = TestMachine.of("S: A c", "S: a B", "A:!1 a b", "B:! b c");
    assertThat(parser.parse("abc")).isEqualTo("[[a b] c]");
    assertThat(parser.parse("a bc")).isEqualTo("[a [b c]]");
    assertThat(error(parser, "a b c").reason()).startsWith("nothing may stand between");
  }

  @Test
  void eachReadingTakesItsOwnLongestToken() {
    Parser<String> parser = TestMachine.of("S: A b >> x", "S: B b > > y", "A: a", "B: a");
    assertThat(parser.parse("ab>>x")).isEqualTo("[a b >> x]");
    assertThat(parser.parse("ab>>y")).isEqualTo("[a b > > y]");
    assertThat(error(parser, "ab>>").expected()).containsExactly("'x'", "'y'");
    assertThat(parser.tokenizeAll("ab>> y").stream().map(Lexeme::name).toList())
        .containsExactly("'a'", "'b'", "'>'", "'>'", "skip", "'y'")
        .inOrder();
  }

  @Test
  void readingsThatFailAtOnePlaceAllSayWhatTheyExpected() {
    Parser<String> parser = TestMachine.of("S: A b /c_*/ x", "S: B b c y", "A: a", "B: a");
    assertThat(error(parser, "abc_ ?").expected()).containsExactly("'x'");
    Parser<String> gaps = TestMachine.of("S: A b /c\\s?/ x", "S: B b c y", "A: a", "B: a");
    assertThat(error(gaps, "abc  ?").expected()).containsExactly("'x'", "'y'");
  }

  @Test
  void tooManyReadingsAreRefused() {
    Parser<String> parser = TestMachine.of("S: S S", "S: a");
    assertThat(assertThrows(LimitException.class, () -> parser.parse("a".repeat(1_000))).reason())
        .startsWith("too many readings");
  }

  private static SyntaxException error(Parser<String> parser, String text) {
    return assertThrows(SyntaxException.class, () -> parser.parse(text));
  }
}
