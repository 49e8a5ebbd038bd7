package dev.prodigram.processor.lr;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The moves that may compete for one token in one core, and which beats which. Sets of moves are
 * sets of positions in {@link #moves}.
 *
 * <p>Beating does not depend on context. So if two sets of candidates have the same survivors, so
 * has their union, which is what makes merging states safe.
 */
final class Contest {
  /** The move that shifts the token. Every other move is the complete item that it reduces. */
  static final int SHIFT = -1;

  final int token;

  /** In order, so a shift comes first. */
  final int[] moves;

  /** Whether a move that loses does so to the level of an operator. */
  final boolean isRanked;

  private final BitSet[] beatenBy;
  private final boolean beatsAmongReductions;
  private final int hash;

  /** Compares two moves. */
  interface Judge {
    Verdict compare(int move, int other);
  }

  Contest(int token, int[] moves, boolean isRanked, Judge judge) {
    this.token = token;
    this.moves = moves;
    this.isRanked = isRanked;
    beatenBy = new BitSet[moves.length];
    Arrays.setAll(beatenBy, unused -> new BitSet());
    boolean amongReductions = false;
    for (int one = 0; one < moves.length; one++) {
      for (int other = one + 1; other < moves.length; other++) {
        Verdict verdict = judge.compare(moves[one], moves[other]);
        if (verdict != Verdict.UNSETTLED) {
          beatenBy[one].set(other, verdict != Verdict.FIRST_WINS);
          beatenBy[other].set(one, verdict != Verdict.SECOND_WINS);
          amongReductions |= moves[one] != SHIFT;
        }
      }
    }
    beatsAmongReductions = amongReductions;
    hash = 31 * Arrays.hashCode(beatenBy) + token;
  }

  /** The moves that a node of this core has for the token, before any choice. */
  BitSet candidates(Lookaheads lookaheads, int state) {
    BitSet candidates = new BitSet();
    for (int at = 0; at < moves.length; at++) {
      candidates.set(at, moves[at] == SHIFT || lookaheads.ofItem(state, moves[at]).get(token));
    }
    return candidates;
  }

  /** The candidates that no other beats. Choices that go round in a circle settle nothing. */
  BitSet survivors(BitSet candidates) {
    BitSet survivors = new BitSet();
    for (int at = candidates.nextSetBit(0); at >= 0; at = candidates.nextSetBit(at + 1)) {
      survivors.set(at, !beatenBy[at].intersects(candidates));
    }
    return survivors.isEmpty() && !hasTie(candidates) ? candidates : survivors;
  }

  /**
   * Whether two contexts with these candidates may share a state: one has no use for the token, or
   * they agree, or one has a conflict anyway whose first move is all that the other has.
   */
  boolean canMerge(BitSet one, BitSet other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      return true;
    }
    BitSet ours = survivors(one);
    BitSet theirs = survivors(other);
    return ours.equals(theirs)
        || (!beatsAmongReductions
            && ours.nextSetBit(0) == theirs.nextSetBit(0)
            && (ours.cardinality() == 1 || theirs.cardinality() == 1));
  }

  private boolean hasTie(BitSet candidates) {
    return candidates.stream()
        .anyMatch(
            one ->
                beatenBy[one].stream()
                    .anyMatch(other -> candidates.get(other) && beatenBy[other].get(one)));
  }

  /**
   * Contests are equal if they always end alike, wherever they take place, so that one annotation
   * serves for all.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Contest contest
        && token == contest.token
        && beatsAmongReductions == contest.beatsAmongReductions
        && Arrays.equals(beatenBy, contest.beatenBy);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
