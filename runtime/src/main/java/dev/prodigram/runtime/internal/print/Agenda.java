package dev.prodigram.runtime.internal.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The drafts that a {@link RuleSearch} has yet to follow, best first, less those that others outdo.
 */
final class Agenda {
  /**
   * Once this many drafts have entered tails without writing a value, each tail takes only a few.
   */
  private static final int CROWD = 64;

  private static final int FEW = 3;

  private final PriorityQueue<PartialRule> queue = new PriorityQueue<>(2);

  /**
   * The drafts at junctions that have as many values left as the latest, by a hash of those values.
   */
  private final Map<Integer, List<PartialRule>> seen = new HashMap<>(2);

  private int seenTotal;

  /** Likewise those that have entered a tail. */
  private final List<PartialRule> atTails = new ArrayList<>(0);

  /** Lists that may be mixed can be so in very many ways. This many are followed at once. */
  private final int width;

  private int mixes;
  private int drafts;

  Agenda(PartialRule start) {
    // Each mix can begin with any component and go on with any, so it costs their number squared.
    int components = start.left.length;
    width = 4 + 20_000 / (start.total + 10) / Math.max(1, components * components / 32);
    add(start);
  }

  void add(PartialRule draft) {
    draft.order = drafts++;
    queue.add(draft);
  }

  /** Makes a draft that must wait the next one again. */
  void putBack(PartialRule draft) {
    queue.add(draft);
  }

  @Nullable PartialRule next() {
    for (PartialRule draft = queue.poll(); draft != null; draft = queue.poll()) {
      if (!draft.hasRivals || isNew(draft)) {
        draft.hasRivals = false;
        return draft;
      }
    }
    return null;
  }

  /**
   * Whether a draft that has come to a tail is worth following. Optional words that hold no value
   * each double the ways there, so only the shortest are kept.
   */
  boolean admitsToTail(PartialRule draft) {
    if (!atTails.isEmpty() && atTails.get(0).total != draft.total) {
      atTails.clear();
    }
    int earlier = 0;
    for (PartialRule other : atTails) {
      earlier += other.isAtSamePlace(draft) ? 1 : 0;
    }
    return (atTails.size() < CROWD || earlier < FEW) && atTails.add(draft);
  }

  /** Whether a draft at a junction is worth following. If so, it is noted. */
  boolean isNew(PartialRule draft) {
    if (seenTotal != draft.total) {
      seenTotal = draft.total;
      seen.clear();
      mixes = 0;
    }
    boolean isKnownMix = false;
    List<PartialRule> similar =
        seen.computeIfAbsent(Arrays.hashCode(draft.left), hash -> new ArrayList<>(1));
    for (PartialRule other : similar) {
      if (Arrays.equals(other.left, draft.left)) {
        isKnownMix = true;
        if (other.isAlongside(draft) && other.phrase.covers(draft.phrase)) {
          return false;
        }
      }
    }
    return (isKnownMix || mixes++ < width) && similar.add(draft);
  }
}
