package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.List;

/** The task of writing one value as one nonterminal from one state, and the ways found so far. */
final class Goal {
  final Subject subject;
  final int symbol;
  final int state;

  /** None covers another. */
  final List<Phrase> phrases = new ArrayList<>(2);

  /** The searches for the same value that have read the phrases. Parentheses make these a cycle. */
  final List<Search> readers = new ArrayList<>(0);

  boolean isStarted;

  Goal(Subject subject, int symbol, int state) {
    this.subject = subject;
    this.symbol = symbol;
    this.state = state;
  }

  /**
   * Keeps the phrase, and says so, unless one as good is known. Of the endless texts for a dropped
   * value, a few short ones will do.
   */
  boolean offer(Phrase phrase, boolean isDropped) {
    int shorter = 0;
    for (Phrase known : phrases) {
      if (known.covers(phrase) || (isDropped && known.cost <= phrase.cost && ++shorter == 4)) {
        return false;
      }
    }
    phrases.removeIf(phrase::covers);
    return phrases.add(phrase);
  }
}
