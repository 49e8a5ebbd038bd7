package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.lex.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Ranks repairs by how far the parse gets after each. They advance side by side, so that the
 * ranking ends as soon as one is left, and two that have come to the same stack run on as one.
 */
final class RepairRanking {
  /** The tokens that must follow a repair, from the error on, for it to count at all. */
  static final int ENOUGH = 3;

  /** A repair that this many tokens follow leaves no reason to look for a dearer one. */
  private static final int CONVINCING = 20;

  /** Of the repairs that this many tokens follow, the first entered wins. */
  private static final int HORIZON = 250;

  private static final class Runner implements Comparable<Runner> {
    final Configuration repair;
    final int rank;
    Configuration at;
    int shifts;

    /** Where its last word ends, at hand for the queue. */
    int end;

    Runner(Configuration repair, int rank) {
      this.repair = repair;
      this.rank = rank;
      this.at = repair;
      this.end = repair.word.end();
    }

    /** Of two that reach the caret, one that some token has borne out beats a mere guess. */
    boolean isLikelierThan(Runner other) {
      return (shifts > 0) == (other.shifts > 0) ? rank < other.rank : shifts > 0;
    }

    @Override
    public int compareTo(Runner other) {
      int order = Integer.compare(end, other.end);
      return order != 0 ? order : Integer.compare(rank, other.rank);
    }
  }

  private final TokenEditor words;
  private final int error;
  private final Set<Long> seen = new HashSet<>(1 << 9);
  private final PriorityQueue<Runner> runners = new PriorityQueue<>();
  private int entries;
  private @Nullable Runner best;
  private int bestReach = -1;

  /** The configurations that have dropped out too soon, from which more edits may do better. */
  List<Configuration> stuck = new ArrayList<>();

  RepairRanking(TokenEditor words, int error) {
    this.words = words;
    this.error = error;
  }

  /** Enters a configuration whose last word is an edit. Earlier ones win ties. */
  void enter(@Nullable Configuration repair) {
    if (repair != null && seen.add(repair.key())) {
      runners.add(new Runner(repair, entries++));
    }
  }

  /** Runs all that have entered, and says whether the best so far is convincing. */
  boolean run() {
    Runner atCaret = null;
    // A string that is joined to the caret's line gets to the caret whatever that line holds.
    Runner lastResort = null;
    for (Runner runner = runners.poll(); runner != null; runner = runners.poll()) {
      Token next = words.read(runner.at.word, runner.at.readings);
      if (words.swallows(runner.at, next)) {
        continue;
      }
      // A cursor that the repair has made fail may run far, but that does not bear the repair out.
      if (next.isBroken() && next.start() < error && next.end() != error) {
        continue;
      }
      boolean isSuspect =
          next.isBroken() && next.start() >= error && dropsCursorToken(runner.repair);
      Configuration after = isSuspect ? null : runner.at.then(next);
      boolean isAtCaret = words.isAtCaret(next);
      if (isAtCaret && words.joinsLines(runner.repair)) {
        lastResort = lastResort == null ? runner : lastResort;
      } else if (isAtCaret) {
        atCaret = atCaret == null || runner.isLikelierThan(atCaret) ? runner : atCaret;
      } else if (after == null) {
        drop(runner, next.start());
      } else if (after.isAccepted()
          || runner.shifts >= (runners.isEmpty() ? CONVINCING : HORIZON)) {
        if (after.isAccepted() || next.start() > bestReach) {
          best = runner;
          runners.clear();
          return true;
        }
        advance(runner, after);
      } else {
        advance(runner, after);
      }
    }
    best = atCaret != null ? atCaret : best == null ? lastResort : best;
    return best != null && (atCaret != null || lastResort != null || best.shifts >= CONVINCING);
  }

  /** Whether the repair takes out a token before the error that a cursor's method has read. */
  private boolean dropsCursorToken(Configuration repair) {
    for (Configuration edit = repair;
        edit != null && edit.word.role() != Token.Role.READ;
        edit = edit.before) {
      Token word = edit.word;
      if (word.role() == Token.Role.DELETED
          && word.end() <= error
          && word.kind() >= 0
          && words.tables.tokens.bringValues.get(word.kind())) {
        return true;
      }
    }
    return false;
  }

  private void advance(Runner runner, Configuration after) {
    if (seen.add(after.key())) {
      runner.at = after;
      runner.end = after.word.end();
      runner.shifts += after.word.start() >= error ? 1 : 0;
      runners.add(runner);
    }
  }

  private void drop(Runner runner, int reach) {
    if (runner.shifts < ENOUGH) {
      stuck.add(runner.at);
      // Tokens with no text, such as the end of the last line, leave room for edits before them.
      if (runner.at != runner.repair && runner.end == runner.repair.word.end()) {
        stuck.add(runner.repair);
      }
    } else if (reach > bestReach) {
      best = runner;
      bestReach = reach;
    }
  }

  /** The best repair so far. */
  @Nullable Configuration winner() {
    return best == null ? null : best.repair;
  }
}
