package dev.prodigram.processor.lr;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * How the lookaheads of one core's kernel decide which moves enter a contest, there or further on.
 *
 * @param always the moves that enter in every context
 * @param sources for each other move, the kernel slots that make it enter if they hold the token
 */
record Annotation(Contest contest, BitSet always, List<BitSet> sources) {
  /** The annotation of the core in which the contest takes place. */
  static Annotation of(Contest contest, Core core, Lookaheads lalr) {
    Annotation annotation = blank(contest, new BitSet());
    for (int move = 0; move < contest.moves.length; move++) {
      if (contest.moves[move] == Contest.SHIFT) {
        annotation.always.set(move);
      } else {
        annotation.addSource(move, core, core.slot(contest.moves[move]), lalr);
      }
    }
    return annotation;
  }

  /** This annotation of {@code core}, restated for one of that core's predecessors. */
  Annotation before(Core core, Core predecessor, Lookaheads lalr) {
    Annotation annotation = blank(contest, (BitSet) always.clone());
    for (int move = 0; move < sources.size(); move++) {
      BitSet slots = sources.get(move);
      for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        annotation.addSource(move, predecessor, predecessor.slot(core.kernel[slot] - 1), lalr);
      }
    }
    return annotation;
  }

  /** Whether some move still depends on what lies before the predecessor. For most, none does. */
  boolean staysOpenIn(Core core, Core predecessor, Lookaheads lalr) {
    for (BitSet slots : sources) {
      for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        int source = predecessor.slot(core.kernel[slot] - 1);
        if (predecessor.always(source).get(contest.token)) {
          break;
        }
        BitSet kernel = predecessor.inherited(source);
        for (int from = kernel.nextSetBit(0); from >= 0; from = kernel.nextSetBit(from + 1)) {
          if (lalr.ofSlot(predecessor.index, from).get(contest.token)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the contest ends alike in every context, so that no split could change it. */
  boolean isStable() {
    for (int move = 0; move < sources.size(); move++) {
      if (!sources.get(move).isEmpty()) {
        BitSet more = (BitSet) always.clone();
        more.set(move);
        if (always.isEmpty() || !contest.survivors(more).equals(contest.survivors(always))) {
          return false;
        }
      }
    }
    return true;
  }

  /** The moves that enter, given the tokens of each kernel slot. */
  BitSet candidates(BitSet[] lookaheads) {
    BitSet candidates = (BitSet) always.clone();
    for (int move = 0; move < sources.size(); move++) {
      BitSet slots = sources.get(move);
      for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
        if (lookaheads[slot].get(contest.token)) {
          candidates.set(move);
        }
      }
    }
    return candidates;
  }

  private static Annotation blank(Contest contest, BitSet always) {
    BitSet[] sources = new BitSet[contest.moves.length];
    Arrays.setAll(sources, unused -> new BitSet(0));
    return new Annotation(contest, always, Arrays.asList(sources));
  }

  private void addSource(int move, Core core, int slot, Lookaheads lalr) {
    if (always.get(move) || core.always(slot).get(contest.token)) {
      always.set(move);
      sources.get(move).clear();
      return;
    }
    BitSet kernel = core.inherited(slot);
    for (int from = kernel.nextSetBit(0); from >= 0; from = kernel.nextSetBit(from + 1)) {
      if (lalr.ofSlot(core.index, from).get(contest.token)) {
        sources.get(move).set(from);
      }
    }
  }
}
