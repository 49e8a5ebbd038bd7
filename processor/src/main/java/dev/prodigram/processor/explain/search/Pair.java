package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Terminal;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Two parsers in step, whose stacks have one bottom.
 *
 * @param next the tokens that can come next, given the moves made since the last symbol; never
 *     changed
 * @param length how many tokens they have read
 * @param group tells apart pairs that must not stand in for each other
 * @param detour the next step back is to try the states that add this many tokens; nearer ones have
 *     been tried
 */
record Pair(Side first, Side second, BitSet next, int length, int group, Trail trail, int detour) {
  Pair(Side first, Side second, BitSet next, int length, int group, Trail trail) {
    this(first, second, next, length, group, trail, 0);
  }

  Pair withDetour(int tokens) {
    return new Pair(first, second, next, length, group, trail, tokens);
  }

  /** All that decides what a pair can go on to do. */
  record Key(Side first, Side second, BitSet next, int group, int detour) {
    // A record's own methods are slow in a cold compiler.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && first.equals(key.first)
          && second.equals(key.second)
          && next.equals(key.next)
          && group == key.group
          && detour == key.detour;
    }

    @Override
    public int hashCode() {
      return (((first.hashCode() * 31 + second.hashCode()) * 31 + next.hashCode()) * 31 + group)
              * 31
          + detour;
    }
  }

  Key key() {
    return new Key(first, second, next, group, detour);
  }

  /** The pair in which each parser has made its own move of the dispute. */
  static Pair parting(Dispute dispute, Stack stack, int length, int group, Trail trail) {
    BitSet next = new BitSet();
    next.set(dispute.lookahead().index());
    return new Pair(
        Side.making(stack, dispute.first()),
        Side.making(stack, dispute.second()),
        next,
        length,
        group,
        trail.then(new Trail.Parted(dispute)));
  }

  /** Two parsers that act as one. */
  static Pair alone(Stack stack, int group, Trail trail) {
    Side side = Side.undecided(stack);
    return new Pair(side, side, stack.top.expected, 0, group, trail);
  }

  /** A lower bound on the length of a whole sentence that both accept. */
  int estimate() {
    return length + detour + Math.max(first.distance(), second.distance());
  }

  boolean isWaiting() {
    return first.waiting() && second.waiting();
  }

  boolean accepts() {
    return isWaiting() && next.get(Terminal.END.index());
  }
}
