package dev.prodigram.processor.lexer;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.grammar.Terminal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LoserCheckTest {
  private static List<String> check(Tokens tokens, List<Set<Terminal>> contexts) {
    LexerPlanner.findLosers(tokens.plan(), contexts, Set.of(), tokens.problems);
    return tokens.messages();
  }

  private static List<String> check(Tokens tokens) {
    return check(tokens, List.of(tokens.all()));
  }

  private static Tokens wordOverHex() {
    return new Tokens().regex("Word", "[a-z]+").regex("Hex", "[a-f]+").over("Word", "Hex");
  }

  @Test
  void tokenUnderAWiderOne() {
    assertThat(check(wordOverHex()))
        .containsExactly(
            """
            [unused] Hex is never read, because each text that it matches goes to Word
              Give `over` to the narrower token instead, or remove this one.""");
  }

  @Test
  void oneContextInWhichItWinsIsEnough() {
    Tokens tokens = wordOverHex();
    assertThat(check(tokens, List.of(tokens.all(), tokens.set("Hex")))).isEmpty();
    assertThat(check(tokens, List.of(tokens.set("Word")))).isEmpty();
  }

  @Test
  void rivalThatMayNotMatchTakesNothing() {
    assertThat(check(wordOverHex().withCursor("Word"))).isEmpty();
    assertThat(check(wordOverHex().withCursor("Hex"))).isEmpty();
    assertThat(check(wordOverHex().literals("fez").reserving("Word", "'fez'"))).isEmpty();
    assertThat(check(new Tokens().regex("A", "a$").regex("B", "a").over("A", "B"))).isEmpty();
  }

  @Test
  void regexOfLiterals() {
    assertThat(check(new Tokens().literals("+", "-").inline("[+-]")).get(0))
        .contains("goes to '+' or '-'");
  }

  @Test
  void tokenInsideAComment() {
    assertThat(check(new Tokens().literals("/*").comment("/*", "*/", false)).get(0))
        .contains("goes to the comment that opens with `/*`");
    assertThat(check(new Tokens().literals("/**/", "/*/*/!", "/").comment("/*", "*/", false)))
        .isEmpty();
    assertThat(check(new Tokens().literals("//=").comment("//", "", false))).isEmpty();
  }

  @Test
  void commentTakesNothingWhereNothingIsSkipped() {
    Tokens tokens = new Tokens().literals("/*").comment("/*", "*/", false);
    LexerPlanner.findLosers(tokens.plan(), List.of(tokens.all()), tokens.all(), tokens.problems);
    assertThat(tokens.messages()).isEmpty();
  }

  @Test
  void overlapIsNotReportedTwice() {
    assertThat(check(new Tokens().regex("Word", "[a-z]+").regex("Hex", "[a-f]+"))).hasSize(1);
  }
}
