package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Writes random regexes, and texts to try them on, over a few characters so that matches are
 * common. {@link java.util.regex.Pattern} takes every regex and means the same by it, given the
 * flag {@code MULTILINE}.
 */
public final class RandomRegex {
  private static final List<String> CHARACTERS =
      List.of("a", "a", "a", "b", "b", "c", "A", "B", "1", " ", "-", "\n", "\r", "→", "😀");
  private static final List<String> ODD_CHARACTERS =
      Stream.of(
              "aaab_1kKsS \r\r\n\n\013\f\u0085\u2028\u0301\u0301",
              // Before release 19, Java counts any letter as a word character for \b.
              Runtime.version().feature() < 19 ? "" : "éÉ\u212A\u017F")
          .flatMap(some -> some.chars().mapToObj(Character::toString))
          .toList();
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
      List.of(
          "a",
          "b",
          "a-c",
          "A-Z",
          "\\d",
          "\\s",
          "\\W",
          "\\-",
          "\\n",
          "→-😀",
          "\\p{Ll}",
          "\\v-\\r",
          "\\t-\\v",
          "\\v",
          "k",
          "\\x80-\\x{D000}");
  private static final List<String> REPEATS =
      List.of("*", "+", "?", "*", "+", "?", "{2}", "{0,2}", "{1,3}", "{2,}");
  private static final List<String> GROUPS =
      List.of("(", "(", "(?:", "(?i:", "(?s:", "(?-i:", "(?iu:", "(?d:", "(?U:");
  private static final List<String> ANCHORS =
      List.of("^", "$", "\\b", "\\B", "\\A", "\\z", "\\Z", "(?-m:$)", "(?d:$)", "(?d:^)");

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

  /** A regex with look-around and anchors anywhere, also inside repeats. */
  public String lookingInside() {
    return switch (random.nextInt(5)) {
      case 0 -> group() + shortLook() + group();
      case 1 -> "(" + shortLook() + atom() + ")+" + (random.nextBoolean() ? atom() : "");
      case 2 -> atom() + "(" + group() + shortLook() + "|" + atom() + ")*";
      case 3 -> look() + atom() + shortLook() + atom() + "?" + shortLook() + atom() + look();
      default -> "((?!" + atom() + shortLook() + atom() + ")" + group() + "){1,3}";
    };
  }

  /** A regex whose lazy repeats are in no choice outside a repeat, so it means what Java says. */
  public String lazy() {
    List<String> items = new ArrayList<>(List.of(group() + pick(List.of("*?", "+?", "??"))));
    for (int i = random.nextInt(4); i >= 0; i--) {
      String item =
          switch (random.nextInt(7)) {
            case 0 -> group();
            case 1 -> shortLook();
            case 2 -> "(" + choice(1, List.of("", "?")) + ")" + pick(List.of("*", "+", "?", "*?"));
            case 3 -> atom() + pick(REPEATS) + pick(List.of("", "?"));
            default -> atom();
          };
      items.add(random.nextInt(3) == 0 ? 0 : items.size(), item);
    }
    return String.join("", items) + (random.nextInt(4) == 0 ? look() : "");
  }

  /** A regex that repeats {@code \R}, or a group that holds it. */
  String lineBreaks() {
    String group = pick(List.of("\\R", "(\\R)", "(a?\\R)", "(\\s\\R)", "(\\R\\n)", "(\\R|a)"));
    return group + pick(REPEATS) + pick(List.of("", "\\n", "\\R", "\\s", "$"));
  }

  /** A regex with possessive repeats, of which the compiler refuses many. */
  String possessive() {
    return choice(1, List.of("", "+")) + (random.nextInt(3) == 0 ? look() : "");
  }

  /** A text of at most this many code points. */
  public String text(int maxLength) {
    return text(CHARACTERS, maxLength);
  }

  /** A text that is rich in marks, rare line ends and letters with more than two cases. */
  String oddText(int maxLength) {
    return text(ODD_CHARACTERS, maxLength);
  }

  private String text(List<String> characters, int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxLength + 1); i > 0; i--) {
      text.append(pick(characters));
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
    return look(choice(0, List.of("")));
  }

  private String shortLook() {
    return look(atom() + pick(List.of("", "", "?", "{1,2}", "|")) + atom());
  }

  private String look(String ahead) {
    // Java's look-behind counts chars unless the regex holds a supplementary character itself.
    String behind = pick(List.of("a", "[ab]", "\\w", "\\s", "ab", "a|bc", "^a", "\\ba", "\\r?\\n"));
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
