package dev.prodigram.runtime.internal.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The task of writing one value as one nonterminal from one state, and the ways found so far. */
final class Goal {
  private static final Phrase[] NONE = {};

  /** Of the endless texts for a dropped value, this many short ones will do. */
  private static final int ENOUGH = 4;

  final PrintedValue subject;
  final int symbol;
  final int state;

  /** The subject's goal before this one. */
  final @Nullable Goal earlier;

  /** In the order in which they were found. None covers a later or a dearer one. */
  Phrase[] phrases = NONE;

  /** The searches for the same value that have read the phrases. Parentheses make these a cycle. */
  List<RuleSearch> readers = List.of();

  boolean isStarted;

  Goal(PrintedValue subject, int symbol, int state, @Nullable Goal earlier) {
    this.subject = subject;
    this.symbol = symbol;
    this.state = state;
    this.earlier = earlier;
  }

  /** Keeps the phrase, and says so, unless one as good is known. */
  boolean offer(Phrase phrase, boolean isDropped) {
    Phrase[] kept = new Phrase[phrases.length + 1];
    int count = 0;
    int shorter = 0;
    for (Phrase known : phrases) {
      if (known.covers(phrase) || (isDropped && known.cost <= phrase.cost && ++shorter == ENOUGH)) {
        return false;
      }
      // An earlier phrase that is as short stays, so that it still wins the tie where both fit.
      if (known.cost == phrase.cost || !phrase.covers(known)) {
        kept[count++] = known;
      }
    }
    kept[count++] = phrase;
    phrases = Arrays.copyOf(kept, count);
    return true;
  }

  /** Notes that a search's rule must be tried again if this goal gains a phrase. */
  void addReader(RuleSearch reader) {
    for (RuleSearch known : readers) {
      if (known.goal == reader.goal && known.top == reader.top) {
        return;
      }
    }
    readers = new ArrayList<>(readers);
    readers.add(reader);
  }
}
