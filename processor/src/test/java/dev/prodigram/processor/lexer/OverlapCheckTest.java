package dev.prodigram.processor.lexer;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class OverlapCheckTest {
  private static List<String> check(Tokens tokens) {
    tokens.plan();
    return tokens.messages();
  }

  private static List<String> check(String first, String second) {
    return check(new Tokens().regex("A", first).regex("B", second));
  }

  @Test
  void showsASharedTextAndTheFixOnTheLaterToken() {
    Tokens tokens = new Tokens().regex("Word", "[a-z]+").regex("Code", "[0-9a]+");
    assertThat(check(tokens))
        .containsExactly(
            """
            [token-overlap] Word and Code both match `a`, and either can come at the same point
              To choose Code, add to the @Token of Code: over = "Word\"""");
    assertThat(tokens.problems.toList().get(0).origin().declaration()).isEqualTo("Code");
  }

  @Test
  void suggestsTheNarrowerToken() {
    assertThat(check("[a-f]+", "[a-z]+").get(0)).endsWith("@Token of A: over = \"B\"");
  }

  @Test
  void aTokenThatReservesKeywordsIsTheNarrower() {
    Tokens tokens = new Tokens().literals("if").regex("A", "[a-z]+").regex("B", "[a-z]+");
    assertThat(check(tokens.reserving("A", "'if'")).get(0)).endsWith("@Token of A: over = \"B\"");
  }

  @Test
  void overEitherWaySettlesIt() {
    assertThat(check(new Tokens().regex("A", "a+").regex("B", "a").over("A", "B"))).isEmpty();
    assertThat(check(new Tokens().regex("A", "a+").regex("B", "a").over("B", "A"))).isEmpty();
  }

  @Test
  void asksOnlyWhetherTokensThatShareATextMeet() {
    Tokens tokens = new Tokens().regex("A", "a+").regex("B", "b+").regex("C", "a|c").literals("a");
    List<String> asked = new ArrayList<>();
    LexerPlanner.plan(tokens.lexicon(), (x, y) -> !asked.add(x.name() + y.name()), tokens.problems);
    assertThat(asked).containsExactly("AC");
    assertThat(tokens.messages()).isEmpty();
  }

  @Test
  void inlineRegexMustBeDeclared() {
    assertThat(check(new Tokens().regex("A", "a+").inline("a")).get(0))
        .endsWith("declare /a/ as a constant with @Token(over = \"A\")");
    assertThat(check(new Tokens().inline("a+").regex("B", "a")).get(0))
        .contains("declare /a+/ as a @Token constant");
  }

  @Test
  void oneCarelessRegexIsOneError() {
    Tokens tokens = new Tokens().regex("Any", "\\S+").regex("Num", "\\d+").regex("Word", "[a-z]+");
    assertThat(check(tokens)).hasSize(1);
    assertThat(tokens.messages().get(0)).contains("Any and Word both match `a`");
    assertThat(
            check(new Tokens().regex("A", "a").regex("B", "a+").regex("C", "c").regex("D", "c+")))
        .hasSize(2);
  }

  @Test
  void literalAndItsTwin() {
    assertThat(check(new Tokens().anyCase("If").literals("if", "iff")))
        .containsExactly(
            """
            [token-overlap] 'If'i and 'if' both match `if`, and either can come at the same point
              Write the same literal in both places: 'If'i or 'if'""");
  }

  @Test
  void guardsThatExcludeEachOther() {
    assertThat(check("x(?=\\()", "x(?!\\()")).isEmpty();
    assertThat(check("x(?=ab)", "x(?=ac)")).isEmpty();
    assertThat(check("^x", "(?<=a)x")).isEmpty();
    assertThat(check("(?!if\\b)[a-z]+", "if\\b")).isEmpty();
    assertThat(check("(?!if\\b)[a-z]+", "if")).hasSize(1);
    assertThat(check("x(?=a)", "x(?!ab)")).hasSize(1);
    assertThat(check("\\w+(?<!_t)", "\\w+(?<=_t)")).isEmpty();
  }

  @Test
  void reservedLiteralIsNoSharedText() {
    Tokens tokens = new Tokens().literals("a", "b").regex("A", "[a-z]+").regex("B", "[ab]");
    assertThat(check(tokens.reserving("A", "'a'", "'b'"))).isEmpty();
    assertThat(check(tokens.reserving("A", "'a'")).get(0)).contains("`b`");
  }

  @Test
  void spellsOutWhatCannotBeSeen() {
    assertThat(check("\\n\\xA0+", "\\s.").get(0)).contains("`\\n\\x{A0}`");
    assertThat(check("a*", "b*").get(0)).contains("both match the empty text");
  }

  @Test
  void refusesAComparisonThatIsTooLarge() {
    assertThat(check("(b*(ab*){2000})*c", "(a*(ba*){2000})*d").get(0)).startsWith("[too-large]");
  }
}
