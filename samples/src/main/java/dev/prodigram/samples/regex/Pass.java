package dev.prodigram.samples.regex;

/** A kind of rewrite that the {@link Optimizer} can make. */
public enum Pass {
  /** {@code [a-zA-Z_0-9]} to {@code \w}, and {@code [^0-9]} to {@code \D}. */
  SHORTHANDS,
  /** {@code [a-cd-fg]} to {@code [a-g]}. */
  RANGES,
  /** {@code aa*} to {@code a+}, and {@code a{0,1}} to {@code a?}. */
  REPEATS,
  /** {@code (?:a|b)} to {@code [ab]}. */
  ALTERNATIVES,
  /** {@code (?:ab)[c]} to {@code abc}. A group that captures always stays. */
  GROUPS,
  /** {@code \-\x41} to {@code -A}. */
  ESCAPES,
  /** {@code [aba]} to {@code [ab]}, and {@code ab|cd|ab} to {@code ab|cd}. */
  DUPLICATES
}
