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
  private static final int REGEXES = Integer.getInteger("regexes", 300);

  private static final String REASONS = "never match|too complex|more than";
  private static final List<String> PIECES =
      List.of(
          "a b a - - [ [ ] ] [^ ^ $ && ( ) (?: (?i) (?x) (?= | * + ? {1} } \\ \\Q \\E \\w \\x20 # \\v \\R \\t \\n \\cJ \\012 \\H \\pL \\b \\Z . , {1,2} (?<! (?s) (?-i)"
              .split(" "));

  private final RandomRegex random = new RandomRegex(new Random(Integer.getInteger("seed", 1)));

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
    assertThat(compare(random::lazy, REASONS)).isGreaterThan(REGEXES * 3 / 4);
  }

  @Test
  void lookAroundInTheMiddle() {
    assertThat(compare(random::lookingInside, REASONS)).isGreaterThan(REGEXES * 2 / 3);
  }

  @Test
  void repeatedLineBreaks() {
    assertThat(compare(random::lineBreaks, "never match")).isEqualTo(REGEXES);
  }

  @Test
  void eachAlternativeIsLazyByItself() throws RegexException {
    List<String> forms = List.of("a[^a]*a", "aa.*?aa", "b+?c", "b.*?-\\s*", "\\w\\w");
    Regex regex = RegexCompiler.compile("1?(" + String.join("|", forms) + ")", false);
    for (int i = 0; i < 5 * REGEXES; i++) {
      String text = random.text(9);
      int longest = -1;
      for (String form : forms) {
        Matcher twin = Pattern.compile("1?" + form).matcher(text);
        longest = Math.max(longest, twin.lookingAt() ? twin.end() : -1);
      }
      assertWithMessage(text).that(regex.matchLength(text, 0)).isEqualTo(longest);
    }
  }

  @Test
  void rangesAndLettersInAnyCase() throws RegexException {
    // The dotless i and the dotted I are left out, since only Java takes them for an i.
    String letters = "aAiIkKsS\u212A\u017FÿŸµΜμσςΣåÅ\u212BǄǅǆ";
    for (String first : letters.split("", 0)) {
      for (String last : letters.split("", 0)) {
        String source = first.compareTo(last) < 0 ? "[^" + first + "-" + last + "]" : first;
        Regex regex = RegexCompiler.compile(source, true);
        compareAtEachIndex(regex, Pattern.compile("(?iu)" + source), letters, false);
      }
    }
  }

  @Test
  void possessiveRepeatsThatAreAdmitted() {
    assertThat(compare(random::possessive, "never match|possessive")).isGreaterThan(REGEXES / 2);
  }

  @Test
  void jumbledSyntax() {
    Random choices = new Random(Integer.getInteger("seed", 2));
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
      if (isLazy(source) && source.contains("|")) {
        continue;
      }
      Pattern twin = Pattern.compile("(?m)" + source);
      for (int j = 0; j < 10; j++) {
        String text =
            choices
                .ints(3, 0, 12)
                .mapToObj(k -> "aabA-]^& \n1#".substring(k, k + 1))
                .collect(Collectors.joining());
        compareAtEachIndex(regex, twin, text, isLazy(source));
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
      boolean lazy = isLazy(source);
      for (int j = 0; j < 25; j++) {
        compareAtEachIndex(regex, twin, j % 2 == 0 ? random.text(6) : random.oddText(6), lazy);
      }
    }
    return compiled;
  }

  private static boolean isLazy(String source) {
    try {
      return RegexParser.parse(source, false, new Budget()).root().isLazy();
    } catch (RegexException malformed) {
      throw new AssertionError(source, malformed);
    }
  }

  /** A lazy regex matches what Java finds first, and any other the longest text that Java can. */
  private static void compareAtEachIndex(Regex regex, Pattern twin, String text, boolean lazy) {
    Matcher matcher = twin.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    for (int at : boundaries(text, 0)) {
      int expected = matcher.region(at, text.length()).lookingAt() ? matcher.end() - at : -1;
      for (int end : lazy ? new int[0] : boundaries(text, at)) {
        expected = matcher.region(at, end).matches() ? end - at : expected;
      }
      assertWithMessage("%s at %s of %s", twin, at, text.codePoints().boxed().toList())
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
