package dev.prodigram.processor.emit;

import dev.prodigram.processor.regex.CodePoints;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes tests of the {@code char} in the variable {@code c}. */
final class CharTests {
  static final CodePoints ASCII = CodePoints.range(0, Blanks.ASCII - 1);
  static final CodePoints CHARS = CodePoints.range(0, Character.MAX_VALUE);

  /** A set with this many ASCII characters is tested by what it lacks, which is rarely met. */
  private static final int MOST_OF_ASCII = 80;

  private CharTests() {}

  /** A character as a Java constant that needs no escape. */
  static String constant(int c) {
    if (c >= Blanks.ASCII) {
      return "0x" + Integer.toHexString(c);
    }
    return c >= ' ' && c < 0x7F && c != '\'' && c != '\\'
        ? "'" + (char) c + "'"
        : Integer.toString(c);
  }

  static String labels(List<Integer> characters) {
    return characters.stream().map(CharTests::constant).collect(Collectors.joining(", "));
  }

  /** Whether {@code c} is in the set. */
  static String in(CodePoints set) {
    return isLarge(set) ? "!(" + notIn(set) + ")" : members(set);
  }

  /** Whether it is not. */
  static String notIn(CodePoints set) {
    return isLarge(set) ? anyOf(CHARS.minus(set)) : "!(" + members(set) + ")";
  }

  static boolean isLarge(CodePoints set) {
    return IntStream.range(0, Blanks.ASCII).filter(set::contains).count() >= MOST_OF_ASCII;
  }

  /** Bit masks take no branch that depends on which of several ranges a character is in. */
  private static String members(CodePoints set) {
    List<CodePoints.Range> ranges = set.intersect(ASCII).ranges();
    if (ranges.size() <= 2) {
      return anyOf(set);
    }
    int last = ranges.get(ranges.size() - 1).last();
    String mask =
        last < Long.SIZE
            ? mask(set, 0)
            : "(c < 64 ? " + mask(set, 0) + " : " + mask(set, Long.SIZE) + ")";
    CodePoints beyond = set.minus(ASCII);
    return "c <= "
        + constant(last)
        + " && ("
        + mask
        + " >>> c & 1) != 0"
        + (beyond.isEmpty() ? "" : " || " + anyOf(beyond));
  }

  private static String mask(CodePoints set, int first) {
    long bits =
        IntStream.range(first, first + Long.SIZE)
            .filter(set::contains)
            .mapToLong(c -> 1L << (c - first))
            .sum();
    return "0x" + Long.toHexString(bits) + "L";
  }

  private static String anyOf(CodePoints set) {
    // The widest range in ASCII is the likeliest.
    return set.isEmpty()
        ? "false"
        : set.ranges().stream()
            .sorted(
                Comparator.comparingInt(
                    range -> range.first() - Math.min(range.last(), Blanks.ASCII)))
            .map(CharTests::inRange)
            .collect(Collectors.joining(" || "));
  }

  private static String inRange(CodePoints.Range range) {
    String from = "c >= " + constant(range.first());
    String to = "c <= " + constant(range.last());
    if (range.first() == range.last()) {
      return "c == " + constant(range.first());
    }
    return range.last() == Character.MAX_VALUE
        ? from
        : range.first() == 0 ? to : from + " && " + to;
  }
}
