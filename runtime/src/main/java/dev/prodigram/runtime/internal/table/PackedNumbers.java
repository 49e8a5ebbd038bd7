package dev.prodigram.runtime.internal.table;

import java.util.BitSet;

/**
 * The packed form of a generated parser's tables: a sequence of numbers, five bits to a character,
 * low bits first. The characters from {@code ?} to {@code ^} would hold the backslash, so the
 * digits start at {@code #} (more follow) and {@code _} (the last).
 */
public final class PackedNumbers {
  private final String packed;
  private int position;

  public PackedNumbers(String packed) {
    this.packed = packed;
  }

  /** A reader of its own for the numbers from here on. */
  PackedNumbers copy() {
    PackedNumbers copy = new PackedNumbers(packed);
    copy.position = position;
    return copy;
  }

  boolean hasNext() {
    return position < packed.length();
  }

  public int next() {
    int value = 0;
    for (int shift = 0; ; shift += 5) {
      char c = packed.charAt(position++);
      if (c >= '_') {
        return value | (c - '_') << shift;
      }
      value |= (c - '#') << shift;
    }
  }

  public boolean flag() {
    return next() != 0;
  }

  /** A length, then that many numbers. */
  public int[] array() {
    int[] values = new int[next()];
    for (int i = 0; i < values.length; i++) {
      values[i] = next();
    }
    return values;
  }

  /** An array of rising numbers, each stored as its distance from the one before. */
  int[] rising() {
    int[] values = array();
    for (int i = 1; i < values.length; i++) {
      values[i] += values[i - 1];
    }
    return values;
  }

  BitSet set() {
    BitSet set = new BitSet();
    for (int member : rising()) {
      set.set(member);
    }
    return set;
  }

  String string() {
    int[] codePoints = array();
    return new String(codePoints, 0, codePoints.length);
  }
}
