package dev.prodigram.processor.regex;

/** The limits on compiling one regex. They count steps, so every machine draws the same line. */
final class Budget {
  /** Bounds every recursion over the syntax tree. */
  static final int MAX_DEPTH = 200;

  static final int MAX_NFA_STATES = 100_000;
  static final int MAX_DFA_STATES = 10_000;
  static final int MAX_BRANCHES = 128;

  private long stepsLeft = 40_000_000;

  void spend(long steps) throws RegexException {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw Mistake.TOO_MUCH_WORK.at(0);
    }
  }
}
