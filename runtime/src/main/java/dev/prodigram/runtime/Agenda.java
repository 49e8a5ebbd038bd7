package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/** The drafts that a {@link Search} has yet to follow, best first, less those that others outdo. */
final class Agenda {
  private final PriorityQueue<Draft> queue = new PriorityQueue<>(2);

  /** The drafts at junctions that have as many values left as the latest. */
  private final List<Draft> seen = new ArrayList<>(0);

  /** Lists that may be mixed can be so in very many ways. This many are followed at once. */
  private final int width;

  private int mixes;
  private int drafts;

  Agenda(Draft start) {
    width = 4 + 20_000 / (start.total + 10);
    add(start);
  }

  void add(Draft draft) {
    draft.order = drafts++;
    queue.add(draft);
  }

  /** Makes a draft that must wait the next one again. */
  void putBack(Draft draft) {
    queue.add(draft);
  }

  @Nullable Draft next() {
    for (Draft draft = queue.poll(); draft != null; draft = queue.poll()) {
      if (!draft.hasRivals || isNew(draft)) {
        draft.hasRivals = false;
        return draft;
      }
    }
    return null;
  }

  /** Whether a draft at a junction is worth following. If so, it is noted. */
  boolean isNew(Draft draft) {
    if (!seen.isEmpty() && seen.get(0).total != draft.total) {
      seen.clear();
      mixes = 0;
    }
    boolean isKnownMix = false;
    for (Draft other : seen) {
      if (Arrays.equals(other.left, draft.left)) {
        isKnownMix = true;
        if (other.isAlongside(draft) && other.phrase.covers(draft.phrase)) {
          return false;
        }
      }
    }
    return (isKnownMix || mixes++ < width) && seen.add(draft);
  }
}
