package dev.prodigram.processor.agreement;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.processor.regex.RandomRegex;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.Parser;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Generated lexers agree with {@code java.util.regex}. Set {@code seed} and {@code grammars} to
 * look further.
 */
class GeneratedLexerTest {
  private static final int GRAMMARS = Integer.getInteger("grammars", 60);

  @Test
  void agreesWithLongestMatchByJavaRegexes() {
    Random random = new Random(Integer.getInteger("seed", 1));
    Map<String, TokenSet> candidates = new LinkedHashMap<>();
    for (int i = 0; i < GRAMMARS; i++) {
      candidates.put("Tokens" + i, TokenSet.random("Tokens" + i, random));
    }
    Batch<TokenSet> batch = Batch.of(candidates, TokenSet::source, "token-overlap|unused|misread");
    RandomRegex texts = new RandomRegex(random);
    int accepted = 0;
    for (TokenSet tokens : batch.grammars().values()) {
      Parser<?> parser = batch.compiled().parser(tokens.name());
      String source = tokens.source();
      for (int i = 0; i < 300; i++) {
        String text = texts.text(i % 10 == 0 ? 14 : 6);
        String outcome = Outcome.of(parser, text).replaceFirst("(?s)^(fails \\S+) .*", "$1");
        assertWithMessage("%s\non %s", source, Batch.quote(text))
            .that(outcome)
            .isEqualTo(tokens.tokenize(text));
        accepted += outcome.contains(", ") ? 1 : 0;
      }
    }
    assertThat(batch.grammars().size()).isGreaterThan(GRAMMARS / 2);
    assertThat(accepted).isGreaterThan(40 * GRAMMARS);
  }
}
