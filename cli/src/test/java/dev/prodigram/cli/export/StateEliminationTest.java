package dev.prodigram.cli.export;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.regex.Pattern.compile;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Regex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class StateEliminationTest {
  /** Java's matcher backtracks as Oniguruma's does, and reads the same escapes. */
  @Test
  void aBacktrackingMatcherFindsTheTokensOwnMatch() throws RegexException {
    Random random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      Regex regex = RegexCompiler.compile(regex(random, 4), false);
      Shape shape = StateElimination.of(regex.branches().get(0).body()).orElseThrow();
      Pattern written = compile(Dialect.ONIGURUMA.regex(shape));
      for (int sample = 0; sample < 40; sample++) {
        String text =
            random
                .ints(7, 0, 3)
                .mapToObj(it -> "ab]".substring(it, it + 1))
                .collect(Collectors.joining());
        Matcher matcher = written.matcher(text);
        assertWithMessage("%s as %s on %s", regex.source(), written, text)
            .that(matcher.lookingAt() ? matcher.end() : -1)
            .isEqualTo(regex.matchLength(text, 0));
      }
    }
  }

  @Test
  void givesUpOnAnExplosion() throws RegexException {
    Regex regex = RegexCompiler.compile("[ab]*a[ab]{7}", false);

    assertThat(StateElimination.of(regex.branches().get(0).body())).isEmpty();
  }

  @Test
  void keepsADigitFromRunningIntoACode() {
    assertThat(Dialect.EBNF.chars(CodePoints.of(' ', 'a', 'z'))).isEqualTo("[#x20#x61z]");
  }

  private static String regex(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(5)) {
      case 0 -> List.of("a", "b", "\\]", "[^a]").get(random.nextInt(4));
      case 1 -> "(" + regex(random, depth - 1) + "|" + regex(random, depth - 1) + ")";
      case 2 ->
          "("
              + regex(random, depth - 1)
              + ")"
              + List.of("*", "+", "?", "*", "+?").get(random.nextInt(5));
      default -> regex(random, depth - 1) + regex(random, depth - 1);
    };
  }
}
