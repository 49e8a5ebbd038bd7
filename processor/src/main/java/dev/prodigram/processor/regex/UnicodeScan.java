package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the code points that have a Unicode property, without asking about each of them. */
final class UnicodeScan {
  private static final int PLANE = 0x10000;
  private static final int LAST_OF_LATIN_1 = 0xFF;

  private UnicodeScan() {}

  /**
   * The code points up to {@code last} of a class, given a pattern that matches runs of it.
   *
   * @param byCategory whether, past Latin-1, the class depends on the general category alone
   */
  static CodePoints matching(int last, Pattern runs, boolean byCategory) {
    List<CodePoints.Range> ranges = new ArrayList<>();
    // In one text, the last high surrogate and the first low one would make a pair.
    int middle = Math.min(last, Character.MAX_HIGH_SURROGATE);
    int low = Character.MIN_LOW_SURROGATE;
    addRuns(byCategory ? Categories.LOW : probes(0, middle, false), middle, runs, ranges);
    addRuns(byCategory ? Categories.HIGH : probes(low, last, false), last, runs, ranges);
    return CodePoints.of(ranges);
  }

  /** Where the category changes, listed when that is first asked for. */
  private static final class Categories {
    static final String LOW = probes(0, Character.MAX_HIGH_SURROGATE, true);
    static final String HIGH = probes(Character.MIN_LOW_SURROGATE, Character.MAX_CODE_POINT, true);
  }

  /** Rising code points, each of which stands for all up to the next. */
  private static String probes(int first, int last, boolean byCategory) {
    StringBuilder probes = new StringBuilder();
    int kind = 0;
    for (int codePoint = first; codePoint <= last; codePoint = nextThatMayDiffer(codePoint)) {
      int before = kind;
      kind = byCategory && codePoint > LAST_OF_LATIN_1 ? Character.getType(codePoint) : ~codePoint;
      if (kind != before) {
        probes.appendCodePoint(codePoint);
      }
    }
    return probes.toString();
  }

  private static void addRuns(String text, int last, Pattern runs, List<CodePoints.Range> ranges) {
    for (Matcher run = runs.matcher(text); run.find(); ) {
      int end = run.end() < text.length() ? text.codePointAt(run.end()) - 1 : last;
      ranges.add(new CodePoints.Range(text.codePointAt(run.start()), end));
    }
  }

  /**
   * Past plane 3, and bar the start of plane 14, each plane is wholly unassigned or wholly private,
   * up to the two noncharacters that end it.
   */
  private static int nextThatMayDiffer(int codePoint) {
    boolean varied = codePoint < 4 * PLANE || (codePoint >= 0xE0000 && codePoint < 0xE1000);
    return varied ? codePoint + 1 : Math.max(codePoint + 1, codePoint / PLANE * PLANE + PLANE - 2);
  }
}
