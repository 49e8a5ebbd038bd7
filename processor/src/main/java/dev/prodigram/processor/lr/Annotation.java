package dev.prodigram.processor.lr;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the lookaheads of one core's kernel decide which moves enter a contest, there or further on.
 *
 * @param always the moves that enter in every context
 * @param sources for each other move, the kernel slots that make it enter if they hold the token
 */
record Annotation(Contest contest, BitSet always, List<BitSet> sources) {
  /**
   * Whether no split could change how the contest ends: it ends alike in every context, or only one
   * move can enter at all.
   */
  boolean isStable() {
    int open = 0;
    for (int move = 0; move < sources.size(); move++) {
      if (!sources.get(move).isEmpty()) {
        BitSet more = (BitSet) always.clone();
        more.set(move);
        if (always.isEmpty()
            ? ++open > 1
            : !contest.survivors(more).equals(contest.survivors(always))) {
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

  // A record's own methods are slow in a cold compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Annotation annotation
        && always.equals(annotation.always)
        && sources.equals(annotation.sources)
        && contest.equals(annotation.contest);
  }

  @Override
  public int hashCode() {
    return (contest.hashCode() * 31 + always.hashCode()) * 31 + sources.hashCode();
  }
}
