package dev.prodigram.samples.regex;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.prodigram.runtime.Sentences;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/**
 * An optimized pattern has the same matches and groups, is no longer, and is stable. Set {@code
 * seed} and {@code patterns} to look further.
 */
class OptimizerAgreesWithJavaTest {
  private static final int PATTERNS = Integer.getInteger("patterns", 300);
  private static final String STRING = "\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"";
  private static final Pattern CALL =
      Pattern.compile(
          "\\.(?:compile|matches|replaceAll|replaceFirst|split)\\(\\s*("
              + STRING
              + "(?:\\s*\\+\\s*"
              + STRING
              + ")*+)\\s*[,)]");

  private final Random random = new Random(Integer.getInteger("seed", 1));
  private final Texts texts = new Texts(random);

  /** Random patterns nest their repeats, which take exponential time. */
  private int textLength = 10;

  @Test
  void onRandomPatternsOverAFewCharacters() {
    RandomPatterns patterns = new RandomPatterns(random);
    assertThat(check(Stream.generate(patterns::next).limit(PATTERNS))).isGreaterThan(PATTERNS / 3);
  }

  @Test
  void onRandomSentencesOfTheGrammar() {
    Sentences sentences = new Sentences(RegexParser.parser(), random.nextLong());
    assertThat(check(Stream.generate(() -> sentences.next(14)).limit(PATTERNS))).isGreaterThan(0);
  }

  @Test
  void onThePatternsInTheSourcesOfTheJdk() throws IOException {
    String sources = System.getProperty("prodigram.jdkSources", "");
    assumeFalse(sources.isEmpty(), "-Dprodigram.jdkSources does not name the JDK's src.zip");
    Set<String> patterns = new TreeSet<>();
    try (ZipFile zip = new ZipFile(sources)) {
      for (ZipEntry entry :
          zip.stream().filter(each -> each.getName().endsWith(".java")).toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          CALL.matcher(new String(in.readAllBytes(), UTF_8))
              .results()
              .forEach(call -> patterns.add(valueOf(call.group(1))));
        }
      }
    }
    textLength = 100;
    assertThat(patterns.size()).isGreaterThan(200);
    assertThat(check(patterns.stream())).isGreaterThan(20);
  }

  /** Returns how many of the patterns got shorter. */
  private int check(Stream<String> patterns) {
    int shorter = 0;
    for (String pattern : patterns.filter(OptimizerAgreesWithJavaTest::isValid).toList()) {
      shorter += check(pattern, EnumSet.allOf(Pass.class)).length() < pattern.length() ? 1 : 0;
      check(
          pattern,
          Stream.of(Pass.values())
              .filter(pass -> random.nextBoolean())
              .collect(Collectors.toSet()));
    }
    return shorter;
  }

  private String check(String pattern, Set<Pass> passes) {
    Optimizer optimizer = new Optimizer(passes);
    String optimized = optimizer.optimize(pattern);
    String context = pattern + " to " + optimized;
    assertWithMessage("%s", context).that(optimized.length()).isAtMost(pattern.length());
    assertWithMessage("%s", context).that(optimizer.optimize(optimized)).isEqualTo(optimized);
    if (!optimized.equals(pattern)) {
      Pattern before = Pattern.compile(pattern);
      Pattern after = Pattern.compile(optimized);
      Regex tree = RegexParser.parse(pattern);
      assertWithMessage("%s", context)
          .that(captures(RegexParser.parse(optimized)))
          .isEqualTo(captures(tree));
      for (int i = 0; i < 40; i++) {
        String text = texts.near(tree, textLength);
        assertWithMessage("%s on '%s'", context, text)
            .that(matches(after, text))
            .isEqualTo(matches(before, text));
      }
    }
    return optimized;
  }

  private static List<Optional<String>> captures(Regex tree) {
    return RegexWalker.of(tree).find(Regex.Capture.class).stream()
        .map(capture -> capture.value().name())
        .toList();
  }

  /** Where each group is, in the match of the whole text and in each match of a part. */
  private static List<List<Integer>> matches(Pattern pattern, String text) {
    List<List<Integer>> matches = new ArrayList<>();
    Matcher matcher = pattern.matcher(text);
    matches.add(matcher.matches() ? groups(matcher) : List.of());
    matcher.reset();
    while (matcher.find()) {
      matches.add(groups(matcher));
    }
    return matches;
  }

  private static List<Integer> groups(Matcher match) {
    return IntStream.rangeClosed(0, match.groupCount())
        .flatMap(group -> IntStream.of(match.start(group), match.end(group)))
        .boxed()
        .toList();
  }

  private static boolean isValid(String pattern) {
    try {
      // Java compiles an intersection with no right side, and then may throw while matching.
      return !Pattern.compile(pattern).pattern().matches("(?s).*&&[]&].*");
    } catch (PatternSyntaxException e) {
      return false;
    }
  }

  /** The value of a sum of string literals. */
  private static String valueOf(String source) {
    return Pattern.compile(STRING)
        .matcher(source)
        .results()
        .map(
            literal ->
                Pattern.compile("\\\\(?:u+(\\p{XDigit}{4})|.)")
                    .matcher(literal.group(1))
                    .replaceAll(
                        escape ->
                            Matcher.quoteReplacement(
                                escape.group(1) == null
                                    ? escape.group()
                                    : Character.toString(Integer.parseInt(escape.group(1), 16))
                                        .replace("\\", "\\\\")))
                    .translateEscapes())
        .collect(Collectors.joining());
  }
}
