package dev.prodigram.processor.explain;

import static dev.prodigram.processor.explain.Sources.error;

import org.junit.jupiter.api.Test;

/** The text in backticks is one that the lexer reads as the tokens meant. */
class ExampleTextTest {
  private static String twins(String grammar, String more, String production) {
    return """
        %s sealed interface Root {
          %s @Production("%s") record One() implements Root {}
          %2$s @Production("%3$s") record Two() implements Root {} // <-
        }
        """
        .formatted(grammar, more, production);
  }

  @Test
  void hasNoSpacesWhereNothingIsSkipped() {
    error(twins("@Grammar(skip = {})", "", "'<' /[a-z]+/ '>'"), "`<a>`");
    error(twins("@Grammar", "@NoSkip", "'<' /[a-z]+/ '>'"), "`<a>`");
  }

  @Test
  void obeysATilde() {
    error(twins("@Grammar", "", "'<' ~ /[a-z]+/ '>'"), "`<a >`");
  }

  @Test
  void obeysASkip() {
    error(twins("@Grammar", "@Skip({})", "'<' /[a-z]+/ '>'"), "`<a>`");
    error(twins("@Grammar", "@Skip(\"_\")", "/[a-z]+/ /[a-z]+/"), "`a_a`");
  }

  @Test
  void usesWhateverIsSkipped() {
    error(twins("@Grammar(skip = \"_\")", "", "/[a-z]+/ /[a-z]+/"), "`a_a`");
  }

  @Test
  void avoidsAKeywordThatCouldComeThere() {
    error(twins("@Grammar", "", "('a' '!' '!')? /[a-z]+/"), "`b`");
  }

  @Test
  void keepsALineBreakOffTheFirstLine() {
    error(twins("@Grammar(skip = {})", "", "'x' '\\\\n' 'y'"), "`x\\ny` can be read in two ways");
  }

  @Test
  void tokensThatNoTextSpellsAreNoAmbiguity() {
    error(
        twins("@Grammar(skip = {})", "", "/[a-z]+/ /[a-z]+/"),
        "[conflict] The tokens /[a-z]+/ /[a-z]+/ can be read in two ways",
        "may be unambiguous");
  }
}
