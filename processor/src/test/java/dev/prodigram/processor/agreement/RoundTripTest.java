package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.testing.Trees;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * On random grammars, a printed tree parses back, and no text of it has fewer tokens. Set {@code
 * seed} and {@code grammars} to look further.
 */
class RoundTripTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 40);

  @Test
  void printingThenParsingGivesTheSameTree() {
    Random random = new Random(Integer.getInteger("seed", 1));
    Map<String, Model> candidates = new LinkedHashMap<>();
    while (candidates.size() < GRAMMARS) {
      Model model = RandomModel.of("Language" + candidates.size(), random);
      // A random method gives a hash, which nothing can undo.
      if (model.nonterminals().values().stream()
          .flatMap(type -> type.alternatives().stream())
          .noneMatch(alternative -> alternative.kind() == Model.Kind.METHOD)) {
        candidates.put(model.name(), model);
      }
    }
    Batch<Model> batch =
        Batch.of(
            candidates,
            model -> "@Printable @Walkable " + ModelSource.of(model),
            "ambiguous-grammar|conflict|token-overlap|unused|bad-notation(?=.*level)");
    for (Model model : batch.grammars().values()) {
      Trees trees = new Trees(batch.compiled(), model.name());
      Parser<?> parser = batch.compiled().parser(model.name());
      Sentences fromModel = new Sentences(model, random);
      var fromTables = new dev.prodigram.runtime.Sentences(parser, random.nextLong());
      for (int i = 0; i < 60; i++) {
        String text = i % 2 == 0 ? fromModel.next(false) : fromTables.next(60 + i);
        if (i % 2 == 1 || parses(parser, text)) {
          check(trees, parser, text, ModelSource.of(model) + "\non " + Batch.quote(text));
        }
      }
    }
    assertThat(batch.grammars().size()).isGreaterThan(GRAMMARS / 2);
  }

  private static void check(Trees trees, Parser<?> parser, String text, String context) {
    Object tree = parser.parse(text);
    String printed =
        org.junit.jupiter.api.Assertions.assertDoesNotThrow(() -> trees.print(tree), context);
    assertWithMessage("%s\nas %s", context, printed)
        .that(withoutSpans(parser.parse(printed)))
        .isEqualTo(withoutSpans(tree));
    assertWithMessage("%s\nas %s", context, printed)
        .that(parser.tokenize(printed).size())
        .isAtMost(parser.tokenize(text).size());
    assertWithMessage("%s", context).that(trees.root(tree).isLike(parser.parse(printed))).isTrue();
  }

  private static String withoutSpans(Object tree) {
    return tree.toString().replaceAll("=\\d+:\\d+-\\d+:\\d+", "");
  }

  private static boolean parses(Parser<?> parser, String text) {
    try {
      parser.parse(text);
      return true;
    } catch (SyntaxException e) {
      return false;
    }
  }
}
