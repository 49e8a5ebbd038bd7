package dev.prodigram.processor.lexer;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.regex.CodePoints;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LexerPlannerTest {
  private static List<String> names(Collection<Terminal> tokens) {
    return tokens.stream().map(Terminal::name).toList();
  }

  private static List<String> shadowing(Tokens tokens) {
    return names(tokens.plan().shadowing());
  }

  private static CodePoints boundary(Tokens tokens, String literal) {
    return tokens.plan().boundaries().getOrDefault(tokens.get(literal), CodePoints.NONE);
  }

  @Test
  void ranksLiteralsFirstAndThenByOver() {
    Tokens tokens = new Tokens().regex("A", "a").regex("B", "b").literals("x").regex("C", "c");
    tokens.unspelled("U").literals("y").over("C", "A");
    assertThat(names(tokens.plan().ranking()))
        .containsExactly("'x'", "'y'", "B", "C", "A")
        .inOrder();
  }

  @Test
  void boundaryIsTheWordCharactersThatContinueAName() {
    Tokens tokens = new Tokens().literals("if", "if-", "9").regex("Name", "[a-z][a-z_-]*");
    tokens.regex("Text", "[^<]+").regex("Far", "if00");
    assertThat(boundary(tokens, "'if'"))
        .isEqualTo(CodePoints.range('a', 'z').union(CodePoints.of('_')));
    assertThat(tokens.plan().boundaries().keySet()).containsExactly(tokens.get("'if'"));
  }

  @Test
  void boundaryCountsEveryCaseAndUnicode() {
    Tokens cased = new Tokens().anyCase("if").literals("do").regex("A", "[A-Z]+").regex("B", "iF1");
    assertThat(boundary(cased, "'if'i"))
        .isEqualTo(CodePoints.range('A', 'Z').union(CodePoints.of('1')));
    assertThat(boundary(cased, "'do'")).isEqualTo(CodePoints.NONE);
    CodePoints wide = boundary(new Tokens().literals("é").regex("Any", "\\S+"), "'é'");
    assertThat(wide.intersect(CodePoints.of('λ', 0x301, '٣', '+', '→')))
        .isEqualTo(CodePoints.of('λ', 0x301, '٣'));
  }

  @Test
  void shadowing() {
    assertThat(shadowing(new Tokens().literals(">", ">>", "+"))).containsExactly("'>>'");
    assertThat(shadowing(new Tokens().literals("if").regex("Name", "[a-z]+")))
        .containsExactly("'if'");
    assertThat(shadowing(new Tokens().literals("if").regex("Name", "[a-z-]+")))
        .containsExactly("'if'", "Name");
    assertThat(
            shadowing(
                new Tokens().literals("\n", "/", "/**").skip("\\s").comment("/*", "*/", false)))
        .containsExactly("'\n'", "'/**'");
    assertThat(shadowing(new Tokens().regex("A", "a").regex("B", "b").withCursor("B")))
        .containsExactly("B");
  }

  @Test
  void manyKeywordsWithUnicodeNames() {
    Tokens tokens = new Tokens().regex("Name", "[\\p{L}_][\\p{L}\\p{Nd}_]*").regex("Num", "\\d+");
    String[] keywords = new String[600];
    for (int i = 0; i < keywords.length; i++) {
      String word = "k" + Long.toString(1_000_003L * (i + 1) * (i + 7), 36);
      tokens.anyCase(word);
      keywords[i] = "'" + word + "'i";
    }
    tokens.regex("Keywords", String.join("|", keywords).replaceAll("'i?", "").replace("|k", "|K"));
    LexerPlan plan = tokens.reserving("Name", keywords).skip("\\s").plan();
    LexerPlanner.findLosers(plan, List.of(tokens.all()), Set.of(), tokens.problems);
    assertThat(plan.boundaries()).hasSize(keywords.length + 1);
    assertThat(tokens.problems.hasErrors()).isFalse();
  }
}
