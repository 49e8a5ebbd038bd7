package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sequence of words that a search has tried, as its last word and the trial before that. */
final class Trial {
  final @Nullable Trial before;
  final InputWord word;
  final Readings readings;

  Trial(@Nullable Trial before, InputWord word, Readings readings) {
    this.before = before;
    this.word = word;
    this.readings = readings;
  }

  boolean isAccepted() {
    return readings.tops.isEmpty();
  }

  /** The trial with one more word, or null if that does not fit. */
  @Nullable Trial then(InputWord next) {
    if (next.role() == InputWord.Role.DELETED) {
      return new Trial(this, next, readings);
    }
    Readings after =
        next.kind() == Tokens.NONE ? null : readings.take(next.kind(), next.afterGap());
    return after == null ? null : new Trial(this, next, after);
  }

  /** The same for two trials that have the same future. */
  long key() {
    return Readings.mix(Readings.mix(readings.hash(), word.end()), Objects.hashCode(word.mark()));
  }

  /** The words after an earlier trial's, or else after the first one's, in order. */
  List<InputWord> wordsAfter(@Nullable Trial earlier) {
    List<InputWord> words = new ArrayList<>();
    for (Trial trial = this; trial != earlier && trial.before != null; trial = trial.before) {
      words.add(trial.word);
    }
    Collections.reverse(words);
    return words;
  }
}
