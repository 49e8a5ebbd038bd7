package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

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

  /**
   * Past plane 3, and bar the start of plane 14, each plane is wholly unassigned or wholly private,
   * up to the two noncharacters that end it.
   */
  private static int nextThatMayDiffer(int codePoint) {
    boolean varied = codePoint < 4 * PLANE || (codePoint >= 0xE0000 && codePoint < 0xE1000);
    return varied ? codePoint + 1 : Math.max(codePoint + 1, codePoint / PLANE * PLANE + PLANE - 2);
  }
}
