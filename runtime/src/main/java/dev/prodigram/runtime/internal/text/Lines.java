package dev.prodigram.runtime.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, in logarithmic time however long the line. */
public final class Lines {
  private final int[] starts;

  /** The offset of each second half of a surrogate pair, which takes no column. */
  private final int[] lowSurrogates;

  /**
   * The place of the text's beginning, which is 1:1 unless the text is a window on a longer one.
   */
  private final long firstLine;

  private final long firstColumn;

  public Lines(String text, int begin, long firstLine, long firstColumn) {
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
    IntStream.Builder lineStarts = IntStream.builder().add(begin);
    IntStream.Builder surrogates = IntStream.builder();
    for (int i = begin; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
        lineStarts.add(i + 1);
      } else if (Character.isLowSurrogate(c)
          && i > 0
          && Character.isHighSurrogate(text.charAt(i - 1))) {
        surrogates.add(i);
      }
    }
    starts = lineStarts.build().toArray();
    lowSurrogates = surrogates.build().toArray();
  }

  public static boolean isBreak(int c) {
    return c == '\n' || c == '\r';
  }

  /** The offset of the first line break at or after {@code from}, or the text's length. */
  public static int endOfLine(String text, int from) {
    int end = from;
    while (end < text.length() && !isBreak(text.charAt(end))) {
      end++;
    }
    return end;
  }

  public long line(int offset) {
    return firstLine + index(offset);
  }

  private int index(int offset) {
    return Math.max(0, countBelow(starts, offset + 1) - 1);
  }

  int lineStart(int offset) {
    return Math.min(offset, starts[index(offset)]);
  }

  public long column(int offset) {
    int start = lineStart(offset);
    return (index(offset) == 0 ? firstColumn : 1)
        + offset
        - start
        - (countBelow(lowSurrogates, offset) - countBelow(lowSurrogates, start));
  }

  private static int countBelow(int[] sorted, int limit) {
    int index = Arrays.binarySearch(sorted, limit);
    return index >= 0 ? index : -index - 1;
  }
}
