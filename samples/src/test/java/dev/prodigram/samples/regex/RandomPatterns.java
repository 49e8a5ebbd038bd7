package dev.prodigram.samples.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Patterns over so few characters that neighbours often overlap, and most passes have work. Some
 * are not valid.
 */
final class RandomPatterns {
  private static final List<String> ATOMS =
      List.of(
          "a",
          "a",
          "a",
          "a",
          "b",
          "b",
          "A",
          "0",
          "1",
          "-",
          "]",
          "&",
          ".",
          "\\d",
          "\\w",
          "\\W",
          "\\s",
          "\\-",
          "\\.",
          "\\^",
          "\\x61",
          "\\060",
          "\\u0030",
          "\\01",
          "\\n",
          "\\1",
          "\\2",
          "\\k<n>",
          "^",
          "$",
          "\\b",
          "\\B",
          "\\R",
          "\\Qa.\\E",
          "\\Q0\\E",
          "\\p{L}",
          "😀",
          "[0-9]");
  private static final List<String> MEMBERS =
      List.of(
          "a",
          "a",
          "b",
          "c",
          "0",
          "_",
          "-",
          "-",
          "^",
          "]",
          "&",
          ".",
          " ",
          "a-z",
          "A-Z",
          "0-9",
          "0-4",
          "5-9",
          "b-d",
          "+--",
          "a-zA-Z_0-9",
          "\\t-\\r",
          "\\d",
          "\\w",
          "\\W",
          "\\s",
          "\\v",
          "\\-",
          "\\^",
          "\\]",
          "\\&",
          "\\.",
          "\\x61",
          "\\p{Lu}",
          "&&",
          "[^a]",
          "\\Qa\\E",
          "😀");
  private static final List<String> OPENERS =
      List.of(
          "(?:", "(?:", "(?:", "(?:", "(", "(", "(", "(?<n>", "(?>", "(?=", "(?!", "(?<=", "(?i:");
  private static final List<String> QUANTIFIERS =
      List.of("*", "*", "+", "?", "?", "{0}", "{1}", "{2}", "{0,1}", "{1,}", "{0,}", "{1,2}");

  private final Random random;

  RandomPatterns(Random random) {
    this.random = random;
  }

  String next() {
    return regex(2);
  }

  private String regex(int depth) {
    List<String> branches = new ArrayList<>();
    do {
      branches.add(!branches.isEmpty() && random.nextInt(5) == 0 ? pick(branches) : branch(depth));
    } while (random.nextInt(5) < 2);
    return String.join("|", branches);
  }

  private String branch(int depth) {
    StringBuilder branch = new StringBuilder(random.nextInt(25) == 0 ? "(?i)" : "");
    String atom = atom(depth);
    for (int terms = pick(List.of(0, 1, 1, 1, 2, 2, 3, 4)); terms > 0; terms--) {
      branch
          .append(atom)
          .append(
              random.nextInt(3) > 0 ? "" : pick(QUANTIFIERS) + pick(List.of("", "", "", "?", "+")));
      atom = random.nextInt(3) == 0 ? atom : atom(depth);
    }
    return branch.toString();
  }

  private String atom(int depth) {
    int kind = random.nextInt(10);
    if (kind < 3 && depth > 0) {
      return pick(OPENERS) + regex(depth - 1) + ")";
    }
    return kind < 8
        ? pick(ATOMS)
        : Stream.generate(() -> pick(MEMBERS))
            .limit(1 + random.nextInt(4))
            .collect(Collectors.joining("", pick(List.of("[", "[", "[^")), "]"));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
