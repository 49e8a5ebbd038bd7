package dev.prodigram.processor.emit;

import dev.prodigram.processor.regex.CodePoints;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes tests of the character in the variable {@code c}. */
final class CharTests {
  static final CodePoints ASCII = CodePoints.range(0, Blanks.ASCII - 1);

  private CharTests() {}

  /** A character as a Java constant that needs no escape. */
  static String constant(int c) {
    return c >= ' ' && c < 0x7F && c != '\'' && c != '\\'
        ? "'" + (char) c + "'"
        : Integer.toString(c);
  }

  /**
   * Whether {@code c} is one of the set's ASCII characters or, if {@code orBeyond}, is not ASCII at
   * all.
   */
  static String in(CodePoints set, boolean orBeyond) {
    CodePoints ascii = set.intersect(ASCII);
    if (orBeyond) {
      return ascii.equals(ASCII) ? "c >= 0" : "!(" + in(ASCII.minus(ascii), false) + ")";
    }
    List<CodePoints.Range> ranges = ascii.ranges();
    if (ranges.size() > 2 && ranges.get(ranges.size() - 1).last() < Long.SIZE) {
      long mask =
          IntStream.range(0, Long.SIZE).filter(ascii::contains).mapToLong(c -> 1L << c).sum();
      return "c <= "
          + constant(ranges.get(ranges.size() - 1).last())
          + " && (0x"
          + Long.toHexString(mask)
          + "L >>> c & 1) != 0";
    }
    // The widest range is the likeliest.
    return ranges.isEmpty()
        ? "false"
        : ranges.stream()
            .sorted(Comparator.comparingInt(range -> range.first() - range.last()))
            .map(CharTests::in)
            .collect(Collectors.joining(" || "));
  }

  private static String in(CodePoints.Range range) {
    if (range.first() == range.last()) {
      return "c == " + constant(range.first());
    }
    return (range.first() == 0 ? "" : "c >= " + constant(range.first()) + " && ")
        + "c <= "
        + constant(range.last());
  }
}
