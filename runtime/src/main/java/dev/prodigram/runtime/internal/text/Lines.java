package dev.prodigram.runtime.internal.text;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns offsets into lines and columns, in logarithmic time however long the line. */
public final class Lines {
  /** Up to this many characters of a line are counted one by one. */
  private static final int SHORT = 256;

  private final String text;
  private final int[] starts;

  /**
   * The offset of each second half of a surrogate pair, which takes no column, once a long line has
   * needed them.
   */
  private volatile int @Nullable [] lowSurrogates;

  /**
   * The place of the text's beginning, which is 1:1 unless the text is a window on a longer one.
   */
  private final long firstLine;

  private final long firstColumn;

  public Lines(String text, int begin, long firstLine, long firstColumn) {
    this.firstLine = firstLine;
    this.firstColumn = firstColumn;
    this.text = text;
    // An editor asks for a line after each keystroke, and indexOf is far faster than a loop.
    IntStream.Builder lineStarts = IntStream.builder().add(begin);
    int feed = text.indexOf('\n', begin);
    int carriageReturn = text.indexOf('\r', begin);
    while (feed >= 0 || carriageReturn >= 0) {
      if (carriageReturn >= 0 && (feed < 0 || carriageReturn < feed)) {
        if (feed != carriageReturn + 1) {
          lineStarts.add(carriageReturn + 1);
        }
        carriageReturn = text.indexOf('\r', carriageReturn + 1);
      } else {
        lineStarts.add(feed + 1);
        feed = text.indexOf('\n', feed + 1);
      }
    }
    starts = lineStarts.build().toArray();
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
    return (index(offset) == 0 ? firstColumn : 1) + codePoints(start, offset);
  }

  private int codePoints(int from, int to) {
    if (to - from <= SHORT && to <= text.length()) {
      return text.codePointCount(from, to);
    }
    int[] lows = lowSurrogates;
    if (lows == null) {
      lows =
          IntStream.range(1, text.length())
              .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
              .toArray();
      lowSurrogates = lows;
    }
    return to - from - (countBelow(lows, to) - countBelow(lows, from));
  }

  private static int countBelow(int[] sorted, int limit) {
    int index = Arrays.binarySearch(sorted, limit);
    return index >= 0 ? index : -index - 1;
  }
}
