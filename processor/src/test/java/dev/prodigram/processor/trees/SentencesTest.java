package dev.prodigram.processor.trees;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.processor.trees.Languages.EXPRESSIONS;
import static dev.prodigram.processor.trees.Languages.SCRIPTS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Sentences;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SentencesTest {
  private static final Parser<?> PARSER = EXPRESSIONS.compiled().parser("E");

  @Test
  void aSeedFixesTheTexts() {
    assertThat(texts(PARSER, 7)).isEqualTo(texts(PARSER, 7));
    assertThat(texts(PARSER, 7)).isNotEqualTo(texts(PARSER, 8));
  }

  @Test
  void textsComeNearTheBoundAndNeverPassIt() {
    for (Parser<?> parser : List.of(PARSER, SCRIPTS.compiled().parser("Script"))) {
      var sizes =
          texts(parser, 1).stream()
              .mapToInt(text -> parser.tokenize(text).size())
              .summaryStatistics();
      assertThat(sizes.getMax()).isAtMost(40);
      assertThat(sizes.getAverage()).isGreaterThan(15.0);
    }
  }

  @Test
  void everyKindOfNodeTurnsUp() {
    Set<String> kinds = new TreeSet<>();
    texts(PARSER, 1)
        .forEach(
            text ->
                EXPRESSIONS
                    .root(PARSER.parse(text))
                    .find(Object.class)
                    .forEach(node -> kinds.add(node.value().getClass().getSimpleName())));
    assertThat(kinds).containsExactly("Binary", "Call", "Not", "Num", "Op", "Str", "Truth", "Var");
  }

  @Test
  void saysWhyThereIsNoText() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> new Sentences(SCRIPTS.compiled().parser("Script"), 1).next(1)))
        .hasMessageThat()
        .contains("shortest text has 2 tokens");
    Parser<?> picky =
        Compiler.JAVAC
            .compile(
                "@Grammar @Token(\"a+\") record G(String text) { G { throw new IllegalStateException(); } }")
            .parser("G");
    assertThat(assertThrows(IllegalStateException.class, () -> new Sentences(picky, 1).next(5)))
        .hasCauseThat()
        .isNotNull();
  }

  private static List<String> texts(Parser<?> parser, long seed) {
    Sentences sentences = new Sentences(parser, seed);
    return Stream.generate(() -> sentences.next(40)).limit(100).toList();
  }
}
