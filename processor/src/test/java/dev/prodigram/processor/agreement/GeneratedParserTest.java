package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Shortcuts;
import dev.prodigram.runtime.SyntaxException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Generated parsers agree with a plain one. Set {@code seed} and {@code grammars} to look further.
 */
class GeneratedParserTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 80);

  @Test
  void agreesOnTreesSpansCallsAndErrors() throws ReflectiveOperationException {
    Random random = new Random(Integer.getInteger("seed", 1));
    Map<String, Model> candidates = new LinkedHashMap<>();
    for (int i = 0; i < GRAMMARS; i++) {
      candidates.put("Language" + i, RandomModel.of("Language" + i, random));
    }

    Batch<Model> batch =
        Batch.of(
            candidates, ModelSource::of, "ambiguous-grammar|conflict|token-overlap|unused|misread");
    int accepted = 0;
    int rejected = 0;
    for (Model model : batch.grammars().values()) {
      Parser<?> coded = batch.compiled().parser(model.name());
      List<?> calls = (List<?>) batch.compiled().load(model.name()).getField("CALLS").get(null);
      Sentences sentences = new Sentences(model, random);
      String source = ModelSource.of(model);
      Parser<?> parser = coded;
      for (int i = 0; i < 100; i++) {
        if (i == 60) {
          parser = Shortcuts.withoutCodedStates(coded);
        }
        String text = sentences.next(i % 2 == 1);
        String outcome;
        try {
          calls.clear();
          outcome = parser.parse(text) + " by " + calls;
          accepted++;
        } catch (SyntaxException e) {
          outcome = "fails " + e.span().line() + ":" + e.span().column() + " " + e.expected();
          rejected++;
        }
        assertWithMessage("%s\non %s", source, Batch.quote(text))
            .that(outcome)
            .isEqualTo(ReferenceParser.parse(model, text));
      }
    }
    assertThat(batch.grammars().size()).isGreaterThan(GRAMMARS / 2);
    assertThat(Math.min(accepted, rejected)).isGreaterThan(10 * GRAMMARS);
  }
}
