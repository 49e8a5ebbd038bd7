package dev.prodigram.cli.text;

/** Counts in words. */
public final class Plural {
  private Plural() {}

  /** As in "1 rule" and "2 rules". */
  public static String of(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
