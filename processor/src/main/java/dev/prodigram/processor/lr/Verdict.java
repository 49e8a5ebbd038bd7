package dev.prodigram.processor.lr;

/** What the declared choices say about two moves. */
enum Verdict {
  FIRST_WINS,
  SECOND_WINS,
  /** Each beats the other, as on a {@code nonassoc} level. */
  BOTH_LOSE,
  UNSETTLED;

  Verdict swapped() {
    return switch (this) {
      case FIRST_WINS -> SECOND_WINS;
      case SECOND_WINS -> FIRST_WINS;
      case BOTH_LOSE, UNSETTLED -> this;
    };
  }
}
