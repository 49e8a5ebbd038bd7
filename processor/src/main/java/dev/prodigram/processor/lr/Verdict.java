package dev.prodigram.processor.lr;

import java.util.stream.Stream;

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

  /** The verdict of several witnesses, who must all agree. */
  static Verdict unanimous(Stream<Verdict> verdicts) {
    return verdicts.reduce((one, other) -> one == other ? one : UNSETTLED).orElse(UNSETTLED);
  }
}
