package dev.prodigram.processor.regex;

import java.util.List;
import java.util.Random;

/**
 * Writes random regexes, and texts to try them on, over a few characters so that matches are
 * common. {@link java.util.regex.Pattern} takes every regex and means the same by it, given the
 * flag {@code MULTILINE}.
 */
public final class RandomRegex {
  private static final List<String> CHARACTERS =
      List.of("a", "a", "a", "b", "b", "c", "A", "B", "1", " ", "-", "\n", "\r", "→", "😀");
  private static final List<String> ATOMS =
      List.of(
          "a",
          "a",
          "a",
          "b",
          "b",
          "c",
          "A",
          "1",
          "-",
          "\\x20",
          "\\n",
          "\\r",
          "→",
          "😀",
          ".",
          "\\d",
          "\\w",
          "\\W",
          "\\s",
          "\\S",
          "\\h",
          "\\p{Lu}",
          "\\P{L}",
          "\\p{Alpha}",
          "\\x{1F600}",
          "\\Q-\\E");
  private static final List<String> MEMBERS =
      List.of("a", "b", "a-c", "A-Z", "\\d", "\\s", "\\W", "\\-", "\\n", "→-😀", "\\p{Ll}");
  private static final List<String> REPEATS =
      List.of("*", "+", "?", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}");
  private static final List<String> GROUPS =
      List.of("(", "(", "(?:", "(?i:", "(?s:", "(?-i:", "(?iu:", "(?d:");
  private static final List<String> ANCHORS = List.of("^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z");

  private final Random random;

  public RandomRegex(Random random) {
    this.random = random;
  }

  /** A regex without look-around or lazy repeats. It may match the empty text, or none at all. */
  public String plain() {
    return choice(2, List.of(""));
  }

  /** As {@link #plain}, but often with look-around or an anchor at either end. */
  public String guarded() {
    return switch (random.nextInt(6)) {
      case 0 -> look() + group();
      case 1 -> group() + look();
      case 2 -> look() + group() + look();
      case 3 -> group() + "(" + group() + look() + ")?";
      case 4 -> "(" + look() + group() + "|" + atom() + ")" + group() + look() + look();
      default -> plain();
    };
  }

  /** A regex with a lazy repeat, which may end in look-around. */
  public String lazy() {
    return atom() + group() + "*?" + atom() + (random.nextInt(3) == 0 ? look() : "");
  }

  /** A regex with possessive repeats, of which the compiler refuses many. */
  String possessive() {
    return choice(1, List.of("", "+")) + (random.nextInt(3) == 0 ? look() : "");
  }

  /** A text of at most this many code points. */
  public String text(int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
      text.append(pick(CHARACTERS));
    }
    return text.toString();
  }

  private String group() {
    return "(" + choice(1, List.of("")) + ")";
  }

  private String choice(int depth, List<String> modes) {
    StringBuilder regex = new StringBuilder();
    for (int i = random.nextInt(3); i >= 0; i--) {
      boolean nested = depth > 0 && random.nextInt(3) == 0;
      String repeat = random.nextInt(5) < 2 ? pick(REPEATS) + pick(modes) : "";
      regex.append(nested ? pick(GROUPS) + choice(depth - 1, modes) + ")" : atom());
      // Java stops counting at an empty round, so it can miss matches of a group with a minimum.
      regex.append(nested && repeat.startsWith("{2") ? "" : repeat);
      regex.append(i > 0 && random.nextInt(4) == 0 ? "|" : "");
    }
    return regex.toString();
  }

  private String look() {
    // Java's look-behind counts chars unless the regex holds a supplementary character itself.
    String behind = pick(List.of("a", "[ab]", "\\w", "\\s", "ab", "a|bc", "^a", "\\ba", "\\r?\\n"));
    String ahead = choice(0, List.of(""));
    return switch (random.nextInt(7)) {
      case 0, 1 -> pick(ANCHORS);
      case 2, 3 -> pick(List.of("(?<=", "(?<!")) + behind + ")";
      case 4, 5 -> pick(List.of("(?=", "(?!")) + ahead + ")";
      default ->
          pick(List.of("(?=", "(?!")) + atom() + pick(List.of("", "|", "b|")) + pick(ANCHORS) + ")";
    };
  }

  private String atom() {
    return random.nextInt(5) == 0 ? brackets(1) : pick(ATOMS);
  }

  private String brackets(int depth) {
    StringBuilder members = new StringBuilder(random.nextInt(4) == 0 ? "[^" : "[");
    for (int i = random.nextInt(3); i >= 0; i--) {
      members.append(depth > 0 && random.nextInt(5) == 0 ? brackets(depth - 1) : pick(MEMBERS));
    }
    return members + (depth > 0 && random.nextInt(5) == 0 ? "&&" + brackets(0) : "") + "]";
  }

  private String pick(List<String> options) {
    return options.get(random.nextInt(options.size()));
  }
}
