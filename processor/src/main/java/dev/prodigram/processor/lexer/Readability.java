package dev.prodigram.processor.lexer;

import dev.prodigram.processor.regex.CodePoints;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Which code points make the best examples. */
final class Readability {
  /** Shorter texts first, then the more readable. */
  static final Comparator<String> TEXTS =
      Comparator.<String>comparingInt(text -> text.codePointCount(0, text.length()))
          .thenComparing(
              text -> text.codePoints().map(Readability::rank).toArray(), Arrays::compare);

  private static final List<CodePoints> TIERS =
      List.of(
          CodePoints.range('a', 'z'),
          CodePoints.range('0', '9'),
          CodePoints.range('A', 'Z'),
          // Messages put examples in backticks, and show invisible characters with a backslash.
          CodePoints.range('!', '~').minus(CodePoints.of('`', '\\')),
          CodePoints.of('`', '\\'),
          CodePoints.of(' '),
          CodePoints.of('\n'),
          CodePoints.of('\t', '\r'),
          CodePoints.range(0xC0, Character.MIN_SURROGATE - 1),
          CodePoints.range(0xA1, 0xBF),
          CodePoints.range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT),
          CodePoints.range(Character.MAX_SURROGATE + 1, Character.MAX_VALUE),
          CodePoints.ALL);

  private Readability() {}

  /** A number that is lower for a more readable code point, and differs for each. */
  static int rank(int codePoint) {
    int tier = 0;
    while (!TIERS.get(tier).contains(codePoint)) {
      tier++;
    }
    return tier * (Character.MAX_CODE_POINT + 1) + codePoint;
  }

  /** The most readable members of a set, in order. */
  static List<Integer> best(CodePoints set, int limit) {
    Set<Integer> best = new LinkedHashSet<>();
    for (int tier = 0; tier < TIERS.size() && best.size() < limit; tier++) {
      for (CodePoints.Range range : set.intersect(TIERS.get(tier)).ranges()) {
        for (int next = range.first(); next <= range.last() && best.size() < limit; next++) {
          best.add(next);
        }
      }
    }
    return List.copyOf(best);
  }
}
