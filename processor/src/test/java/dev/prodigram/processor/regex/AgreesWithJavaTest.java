package dev.prodigram.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares compiled regexes with their plain twin, {@link Pattern}. */
class AgreesWithJavaTest {
  private static final int REGEXES = Integer.getInteger("regexes", 600);

  private final RandomRegex random = new RandomRegex(new Random(1));

  @Test
  void plainRegexes() {
    assertThat(compare(random::plain, "never match")).isGreaterThan(REGEXES * 9 / 10);
  }

  @Test
  void lookAroundAndAnchors() {
    assertThat(compare(random::guarded, "never match")).isGreaterThan(REGEXES * 3 / 4);
  }

  @Test
  void lazyRepeats() {
    assertThat(compare(random::lazy, "never match")).isGreaterThan(REGEXES * 3 / 4);
  }

  @Test
  void possessiveRepeatsThatAreAdmitted() {
    assertThat(compare(random::possessive, "never match|possessive")).isGreaterThan(REGEXES / 2);
  }

  /** Tries many regexes, and counts those that were not refused for one of the given reasons. */
  private int compare(Supplier<String> sources, String reasons) {
    int compiled = 0;
    for (int i = 0; i < REGEXES; i++) {
      String source = sources.get();
      boolean ignoreCase = i % 5 == 0;
      Pattern twin = Pattern.compile((ignoreCase ? "(?miu)" : "(?m)") + source);
      Regex regex = new Regex(source, List.of(), false, Regex.Trim.NONE);
      try {
        regex = RegexCompiler.compile(source, ignoreCase);
        compiled++;
      } catch (RegexException refusal) {
        assertWithMessage(source).that(refusal.getMessage()).containsMatch(reasons);
        if (!refusal.getMessage().contains("never match")) {
          continue;
        }
      }
      for (int j = 0; j < 25; j++) {
        compareAtEachIndex(regex, twin, random.text(6));
      }
    }
    return compiled;
  }

  private static void compareAtEachIndex(Regex regex, Pattern twin, String text) {
    for (int at : boundaries(text, 0)) {
      int expected = -1;
      for (int end : boundaries(text, at)) {
        Matcher matcher = twin.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
        if (matcher.region(at, end).matches() && (expected < 0 || !regex.lazy())) {
          expected = end - at;
        }
      }
      assertWithMessage("%s at %s of %s", twin, at, text.replace("\n", "\\n").replace("\r", "\\r"))
          .that(regex.matchLength(text, at))
          .isEqualTo(expected);
    }
  }

  private static int[] boundaries(String text, int from) {
    return IntStream.rangeClosed(from, text.length())
        .filter(i -> i == text.length() || !Character.isLowSurrogate(text.charAt(i)))
        .toArray();
  }
}
