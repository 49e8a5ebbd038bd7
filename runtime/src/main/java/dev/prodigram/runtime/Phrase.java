package dev.prodigram.runtime;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A run of tokens that the automaton reads as intended, if the next token is one that may follow
 * it.
 *
 * <p>Phrases share their parts: each is an earlier one with one more piece.
 */
final class Phrase {
  private static final BigInteger ANY = BigInteger.valueOf(-1);
  static final Phrase EMPTY = new Phrase(Tokens.NONE, ANY, 0, 0, null, null);

  /** The cost of a token. Lower bits break ties. */
  static final long TOKEN = 1L << 32;

  final int first;

  /** The tokens that may follow, as bits. */
  final BigInteger follow;

  final long cost;

  /** How many tokens it has. */
  final int size;

  final @Nullable Phrase before;

  /**
   * A phrase, a word, one of {@link Word}'s marks, or the goal or form of a value that ends here.
   */
  final @Nullable Object last;

  private Phrase(
      int first,
      BigInteger follow,
      long cost,
      int size,
      @Nullable Phrase before,
      @Nullable Object last) {
    this.first = first;
    this.follow = follow;
    this.cost = cost;
    this.size = size;
    this.before = before;
    this.last = last;
  }

  static Phrase of(Word word, long cost) {
    return new Phrase(word.kind, ANY, cost, 1, null, word);
  }

  /** This phrase and then another, or null if the automaton would not see the one end there. */
  @Nullable Phrase then(Phrase next) {
    if (next.size > 0 && !follow.testBit(next.first)) {
      return null;
    }
    return new Phrase(
        size > 0 ? first : next.first,
        next.size > 0 ? next.follow : narrowed(next.follow),
        cost + next.cost,
        size + next.size,
        this,
        next);
  }

  Phrase noting(Object note, long extraCost) {
    return new Phrase(first, follow, cost + extraCost, size, this, note);
  }

  Phrase followedBy(BigInteger tokens) {
    return new Phrase(first, narrowed(tokens), cost, size, before, last);
  }

  /** Whether this phrase does all that another does, at no higher cost. */
  boolean covers(Phrase other) {
    return first == other.first
        && cost <= other.cost
        && narrowed(other.follow).equals(other.follow);
  }

  private BigInteger narrowed(BigInteger tokens) {
    return follow.equals(ANY) || follow.equals(tokens) ? tokens : follow.and(tokens);
  }
}
