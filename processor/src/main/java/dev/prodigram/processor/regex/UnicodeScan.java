package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Lists the code points that have a Unicode property, without asking about each of them. */
public final class UnicodeScan {
  private static final int PLANE = 0x10000;

  private UnicodeScan() {}

  /** The code points up to {@code last} that pass a test of their Unicode properties. */
  public static CodePoints select(int last, IntPredicate property) {
    List<CodePoints.Range> ranges = new ArrayList<>();
    int runStart = -1;
    for (int codePoint = 0; codePoint <= last; codePoint = nextThatMayDiffer(codePoint)) {
      boolean holds = property.test(codePoint);
      if (holds && runStart < 0) {
        runStart = codePoint;
      } else if (!holds && runStart >= 0) {
        ranges.add(new CodePoints.Range(runStart, codePoint - 1));
        runStart = -1;
      }
    }
    if (runStart >= 0) {
      ranges.add(new CodePoints.Range(runStart, last));
    }
    return new CodePoints(List.copyOf(ranges));
  }

  /** The same for a pattern that matches runs of one class, which is faster than testing each. */
  static CodePoints matching(int last, Pattern runs) {
    List<CodePoints.Range> ranges = new ArrayList<>();
    // In one text, the last high surrogate and the first low one would make a pair.
    addRuns(0, Math.min(last, Character.MAX_HIGH_SURROGATE), runs, ranges);
    addRuns(Character.MIN_LOW_SURROGATE, last, runs, ranges);
    return CodePoints.of(ranges);
  }

  private static void addRuns(int first, int last, Pattern runs, List<CodePoints.Range> ranges) {
    StringBuilder builder = new StringBuilder();
    for (int codePoint = first; codePoint <= last; codePoint = nextThatMayDiffer(codePoint)) {
      builder.appendCodePoint(codePoint);
    }
    String text = builder.toString();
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
