package dev.prodigram.processor.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.Range;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Compares compiled regexes with their plain twin, {@link Pattern}. */
class AgreesWithJavaTest {
  private static final int REGEXES = Integer.getInteger("regexes", 600);

  private static final List<String> PIECES =
      List.of(
          "a b a - - [ [ ] ] [^ ^ $ && ( ) (?: (?i) (?x) (?= | * + ? {1} } \\ \\Q \\E \\w \\x20 #"
              .split(" "));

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

  @Test
  void jumbledSyntax() {
    Random choices = new Random(2);
    int compared = 0;
    for (int i = 0; i < 20 * REGEXES; i++) {
      String source =
          choices
              .ints(1 + choices.nextInt(8), 0, PIECES.size())
              .mapToObj(PIECES::get)
              .collect(Collectors.joining());
      Regex regex;
      try {
        regex = RegexCompiler.compile(source, false);
      } catch (RegexException refusal) {
        assertWithMessage(source).that(refusal.offset()).isIn(Range.closed(0, source.length()));
        continue;
      }
      Pattern twin = Pattern.compile("(?m)" + source);
      for (int j = 0; j < 10; j++) {
        String text =
            choices
                .ints(3, 0, 12)
                .mapToObj(k -> "aabA-]^& \n1#".substring(k, k + 1))
                .collect(Collectors.joining());
        compareAtEachIndex(regex, twin, text);
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(2 * REGEXES);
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
