package dev.prodigram.processor.regex;

import java.util.List;

/** A set of code points, as sorted ranges that neither touch nor overlap. */
public record CodePoints(List<Range> ranges) {
  /** The code points from {@code first} to {@code last}, both included. */
  public record Range(int first, int last) {}

  public static final CodePoints NONE = new CodePoints(List.of());

  public boolean isEmpty() {
    return ranges.isEmpty();
  }

  public boolean contains(int codePoint) {
    return ranges.stream().anyMatch(r -> r.first() <= codePoint && codePoint <= r.last());
  }
}
