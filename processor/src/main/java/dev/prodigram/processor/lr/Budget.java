package dev.prodigram.processor.lr;

import java.util.Locale;

/** Counts work, so that a huge grammar is refused quickly and alike on every machine. */
final class Budget {
  static final int MAX_STATES = 60_000;

  /** A step is an item, a table entry or a few words of a token set, so this bounds memory too. */
  static final long MAX_STEPS = 60_000_000;

  private static final String ADVICE =
      "; split it into several grammars, or share what its productions repeat";

  private long steps;

  void spend(long more) {
    steps += more;
    if (steps > MAX_STEPS) {
      throw tooLarge("takes more than %,d steps to build", MAX_STEPS);
    }
  }

  static void checkStates(int states) {
    if (states > MAX_STATES) {
      throw tooLarge("needs more than %,d states", MAX_STATES);
    }
  }

  private static TooLargeException tooLarge(String excess, long limit) {
    return new TooLargeException(
        "the parser for this grammar " + String.format(Locale.ROOT, excess, limit) + ADVICE);
  }
}
