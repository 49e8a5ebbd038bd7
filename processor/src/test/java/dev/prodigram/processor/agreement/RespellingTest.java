package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A grammar that compiles without a warning reads a text alike however that is spaced, cased,
 * broken into lines and commented. Set {@code seed} and {@code grammars} to look further.
 */
class RespellingTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 24);
  private static final int SEED = Integer.getInteger("seed", 1);
  private static final Batch<Script> BATCH = compile();

  private static Batch<Script> compile() {
    Random random = new Random(SEED);
    Map<String, Script> candidates = new LinkedHashMap<>();
    for (int i = 0; i < GRAMMARS; i++) {
      candidates.put("Script" + i, Script.random("Script" + i, random));
    }
    Batch<Script> batch = Batch.of(candidates, Script::source, "misread");
    for (Script script : candidates.values()) {
      boolean deservesWarning = List.of("#.*\\R?", "rem.*").contains(script.remark().regex());
      assertWithMessage("a warning for %s", script.source())
          .that(!batch.grammars().containsKey(script.name()))
          .isEqualTo(deservesWarning);
    }
    return batch;
  }

  @Test
  void spacingCaseLineEndsAndCommentsChangeNoTree() {
    Random random = new Random(SEED);
    for (Script script : BATCH.grammars().values()) {
      Parser<?> parser = BATCH.compiled().parser(script.name());
      for (int i = 0; i < 100; i++) {
        List<Script.Line> lines = Stream.generate(() -> Script.line(random)).limit(3).toList();
        String text = script.write(lines, random);
        String tree = script.name() + "(" + lines.stream().map(Script.Line::tree).toList() + ")";
        assertWithMessage("%s\non %s", script.source(), Batch.quote(text))
            .that(
                Stream.of(Outcome.of(parser, text), fed(parser, text))
                    .map(RespellingTest::lower)
                    .toList())
            .containsExactly(lower(tree), lower(tree));
      }
    }
    assertThat(BATCH.grammars().size()).isAtLeast(GRAMMARS / 2);
  }

  @Test
  void wordsThatTouchAreOneWord() {
    for (Script script : BATCH.grammars().values()) {
      Parser<?> parser = BATCH.compiled().parser(script.name());
      for (String text : List.of("a isb\n", "a tob\n", "a is b remb\n", "a is notb c\n")) {
        assertWithMessage("%s\non %s", script.source(), Batch.quote(text))
            .that(Outcome.of(parser, text))
            .startsWith("fails");
      }
    }
  }

  /** The tree from a feed that gets one character at a time. */
  private static String fed(Parser<?> parser, String text) {
    Feed<?> feed = parser.newFeed();
    text.chars().mapToObj(Character::toString).forEach(feed::add);
    return feed.add("") == Feed.Status.COMPLETE ? Outcome.show(feed.finish()) : "not complete";
  }

  private static String lower(String tree) {
    return tree.toLowerCase(Locale.ROOT);
  }
}
