package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.internal.lex.TokenSource;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * A run of tokens that the automaton reads as intended, if the next token is one that may follow
 * it.
 *
 * <p>Phrases share their parts. One that is under way is an earlier one with one more piece. A
 * finished one keeps its pieces in an array, since most of a printer's time would otherwise go to
 * collecting garbage.
 */
final class Phrase {
  /** All tokens, as bits. */
  static final BigInteger ANY = BigInteger.valueOf(-1);

  static final Phrase EMPTY = new Phrase(TokenSource.NONE, ANY, 0, 0, null, null);

  /** The cost of a token. Lower bits break ties. */
  static final long TOKEN = 1L << 32;

  // The places in a finished phrase's array.
  static final int FORM = 0;
  static final int VALUE = 1;
  static final int PIECES = 2;

  final int first;

  /** The tokens that may follow, as bits. */
  final BigInteger follow;

  final long cost;

  /** How many tokens it has. */
  final int size;

  private final @Nullable Phrase before;

  /** A word, one of {@link PrintedToken}'s marks, or the array of a finished phrase. */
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

  static Phrase of(PrintedToken word, long cost) {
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
        next.last);
  }

  Phrase marked(int mark) {
    return new Phrase(first, follow, cost, size, this, mark);
  }

  /** This phrase as the whole text that a rule gives a value. */
  Phrase finished(PrintRule form, PrintedValue value, long extraCost) {
    int length = PIECES;
    for (Phrase at = this; at != null; at = at.before) {
      length += at.last == null ? 0 : 1;
    }
    @Nullable Object[] pieces = new Object[length];
    pieces[FORM] = form;
    pieces[VALUE] = value;
    for (Phrase at = this; at != null; at = at.before) {
      if (at.last != null) {
        pieces[--length] = at.last;
      }
    }
    return new Phrase(first, follow, cost + extraCost, size, null, pieces);
  }

  Phrase followedBy(BigInteger tokens) {
    return tokens.equals(ANY)
        ? this
        : new Phrase(first, narrowed(tokens), cost, size, before, last);
  }

  /** Whether this phrase does all that another does, at no higher cost. */
  boolean covers(Phrase other) {
    return first == other.first
        && cost <= other.cost
        && narrowed(other.follow).equals(other.follow);
  }

  private BigInteger narrowed(BigInteger tokens) {
    if (follow.equals(ANY) || follow.equals(tokens)) {
      return tokens;
    }
    // Mostly one holds the other, and then no new set need be kept.
    BigInteger both = follow.and(tokens);
    return both.equals(tokens) ? tokens : both.equals(follow) ? follow : both;
  }
}
