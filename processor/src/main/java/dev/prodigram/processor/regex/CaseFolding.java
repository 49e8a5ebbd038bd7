package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Adds to a set the other cases of its members, one code point for one. As in Unicode's case
 * folding, and unlike in Java's, the dotless i and the dotted I are letters of their own.
 */
public final class CaseFolding {
  private CaseFolding() {}

  /** The one case that stands for all those of a code point. */
  public static int fold(int codePoint) {
    boolean isTurkic = codePoint == 0x130 || codePoint == 0x131;
    return isTurkic ? codePoint : Character.toLowerCase(Character.toUpperCase(codePoint));
  }

  public static boolean hasOtherCases(int codePoint) {
    return Table.CASES.containsKey(codePoint);
  }

  /**
   * As in Java, a range takes a code point whose upper or folded case it holds. So one that holds
   * the Kelvin sign does not take a k.
   */
  static CodePoints ofRange(int first, int last) {
    CodePoints range = CodePoints.range(first, last);
    List<CodePoints.Range> ranges = new ArrayList<>(range.ranges());
    for (List<CodePoints.Range> family : Table.CASES.subMap(first, last + 1).values()) {
      for (CodePoints.Range member : family) {
        int c = member.first();
        if (range.contains(Character.toUpperCase(c)) || range.contains(fold(c))) {
          ranges.add(member);
        }
      }
    }
    return CodePoints.of(ranges);
  }

  static CodePoints ascii(CodePoints set) {
    List<CodePoints.Range> ranges = new ArrayList<>(set.ranges());
    for (CodePoints.Range range : set.intersect(CodePoints.ASCII_LETTERS).ranges()) {
      ranges.add(new CodePoints.Range(range.first() ^ 0x20, range.last() ^ 0x20));
    }
    return CodePoints.of(ranges);
  }

  static CodePoints unicode(CodePoints set) {
    List<CodePoints.Range> ranges = new ArrayList<>(set.ranges());
    for (CodePoints.Range range : set.ranges()) {
      Table.CASES.subMap(range.first(), range.last() + 1).values().forEach(ranges::addAll);
    }
    return CodePoints.of(ranges);
  }

  /** Built on first use, since most grammars never ignore case. */
  private static final class Table {
    /** No letter past plane 1 has a case. */
    private static final int LAST_CASED = 0x1FFFF;

    /** For each code point that has another case, all of its cases. */
    static final SortedMap<Integer, List<CodePoints.Range>> CASES = build();

    private static SortedMap<Integer, List<CodePoints.Range>> build() {
      SortedMap<Integer, List<CodePoints.Range>> cases = new TreeMap<>();
      for (int codePoint = 0; codePoint <= LAST_CASED; codePoint++) {
        int folded = fold(codePoint);
        if (folded != codePoint) {
          List<CodePoints.Range> family =
              cases.computeIfAbsent(
                  folded, key -> new ArrayList<>(List.of(new CodePoints.Range(key, key))));
          family.add(new CodePoints.Range(codePoint, codePoint));
          cases.put(codePoint, family);
        }
      }
      return cases;
    }
  }
}
