package dev.prodigram.runtime.internal.text;

/** Two ints in a long: a range of the text or of items, which so costs no object. */
public final class Range {
  private Range() {}

  public static long of(int from, int to) {
    return (long) from << 32 | Integer.toUnsignedLong(to);
  }

  public static int from(long range) {
    return (int) (range >> 32);
  }

  public static int to(long range) {
    return (int) range;
  }
}
