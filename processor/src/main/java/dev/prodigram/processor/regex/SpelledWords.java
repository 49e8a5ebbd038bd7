package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;

/** Lists the texts of a regex that only spells some out, as {@code (?i)and|or|is\s+not} does. */
public final class SpelledWords {
  private static final int MAX_WORDS = 2_000;

  /** A class of two, as in {@code analy[sz]e}, is still a way to spell. */
  private static final int MAX_CHOICES = 2;

  private static final int MAX_CASES = 4;

  private SpelledWords() {}

  /** Each text as one set for each code point, with a run of white space once. None if not so. */
  public static List<List<CodePoints>> of(Regex regex) {
    try {
      return of(RegexParser.parse(regex.source(), regex.ignoreCase(), new Budget()).root());
    } catch (RegexException notFromSource) {
      return List.of();
    }
  }

  private static List<List<CodePoints>> of(Node node) {
    if (node instanceof Node.Chars chars) {
      return !chars.set().isEmpty() && (isSpace(node) || isSpelled(chars.set()))
          ? List.of(List.of(chars.set()))
          : List.of();
    } else if (node instanceof Node.Repeat repeat) {
      List<List<CodePoints>> words = new ArrayList<>(of(repeat.body()));
      if (words.isEmpty() || (repeat.max() > 1 && !isSpace(repeat.body()))) {
        return List.of();
      } else if (repeat.min() == 0) {
        words.add(List.of());
      }
      return words;
    }
    boolean isChoice = node instanceof Node.Choice;
    List<List<CodePoints>> words = isChoice ? List.of() : List.of(List.of());
    for (Node child : node.children()) {
      List<List<CodePoints>> more = of(child);
      long count = isChoice ? words.size() + more.size() : (long) words.size() * more.size();
      if (more.isEmpty() || count > MAX_WORDS) {
        return List.of();
      }
      words = isChoice ? joined(words, more) : product(words, more);
    }
    return words;
  }

  private static List<List<CodePoints>> product(
      List<List<CodePoints>> starts, List<List<CodePoints>> ends) {
    return starts.stream().flatMap(start -> ends.stream().map(end -> joined(start, end))).toList();
  }

  private static <T> List<T> joined(List<T> first, List<T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  private static boolean isSpace(Node node) {
    return node instanceof Node.Chars chars && chars.set().members().allMatch(CodePoints::isSpace);
  }

  private static boolean isSpelled(CodePoints set) {
    return set.members()
            .limit(MAX_CHOICES * MAX_CASES + 1L)
            .map(CaseFolding::fold)
            .distinct()
            .count()
        <= MAX_CHOICES;
  }
}
