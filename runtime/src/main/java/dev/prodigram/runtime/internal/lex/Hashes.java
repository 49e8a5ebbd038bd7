package dev.prodigram.runtime.internal.lex;

/** Hashes of stacks, which are wide enough to stand for them in comparisons. */
public final class Hashes {
  private Hashes() {}

  public static long mix(long hash, long value) {
    long mixed = (hash + value + 1) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 29);
  }
}
