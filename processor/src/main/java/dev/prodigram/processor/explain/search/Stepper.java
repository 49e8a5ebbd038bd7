package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.Item;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The moves of two parsers in step. They are the automaton's own, so declared choices hold. */
final class Stepper {
  private final Terrain terrain;
  private final boolean takesNonterminals;
  private final BitSet entered;
  private final @Nullable Stack[] bottoms;

  /**
   * Creates a stepper with no stacks yet.
   *
   * @param takesNonterminals whether to leap over a part that both would read alike
   */
  Stepper(Terrain terrain, boolean takesNonterminals) {
    this(terrain, takesNonterminals, new BitSet());
  }

  /** The same, but a part that begins in one of these states is also read token by token. */
  Stepper(Terrain terrain, boolean takesNonterminals, BitSet entered) {
    this.entered = entered;
    this.terrain = terrain;
    this.bottoms = new Stack[terrain.vertices().size()];
    this.takesNonterminals = takesNonterminals;
  }

  /** The stack of which only this state is known. */
  Stack bottom(int state) {
    Stack bottom = bottoms[state];
    if (bottom == null) {
      bottom = new Stack(terrain.vertices().get(state), terrain.distances());
      bottoms[state] = bottom;
    }
    return bottom;
  }

  /** Gives each pair that one more move leads to. The first parser moves before the second. */
  void step(Pair pair, Consumer<Pair> successors) {
    if (pair.first().due() != null || pair.second().due() != null) {
      stepBack(pair, successors);
    } else if (pair.isWaiting()) {
      take(pair, successors);
    } else {
      choose(pair, successors);
    }
  }

  /**
   * Tries the states that can stand below the bottom. There can be hundreds, so those that lengthen
   * the sentence wait until the search gets that far.
   */
  void stepBack(Pair pair, Consumer<Pair> successors) {
    Vertex bottom = pair.first().stack().bottom();
    Trail trail = pair.trail().then(new Trail.Prepended(bottom.entrance()));
    int length = pair.length() + terrain.derivations().length(bottom.entrance(), false);
    NavigableMap<Integer, List<Vertex>> detours = terrain.distances().detours(bottom);
    Integer longer = detours.higherKey(pair.detour());
    if (longer != null) {
      successors.accept(pair.withDetour(longer));
    }
    for (Vertex predecessor : detours.getOrDefault(pair.detour(), List.of())) {
      Stack base = bottom(predecessor.state.index());
      Side first = pair.first().onto(base);
      Side second = pair.second().onto(base);
      offer(first, second, pair.next(), length, pair, trail, successors);
    }
  }

  private void choose(Pair pair, Consumer<Pair> successors) {
    boolean byFirst = !pair.first().waiting();
    boolean bySecond = !byFirst || pair.first().equals(pair.second());
    Stack stack = (byFirst ? pair.first() : pair.second()).stack();
    for (Vertex.Reduction reduction : stack.top.reductions) {
      if (reduction.tokens().intersects(pair.next())) {
        Side moved = Side.completing(stack, reduction.rule());
        offer(
            byFirst ? moved : pair.first(),
            bySecond ? moved : pair.second(),
            common(pair.next(), reduction.tokens()),
            pair.length(),
            pair,
            pair.trail().then(new Trail.Completed(reduction.rule(), byFirst, bySecond)),
            successors);
      }
    }
    if (stack.top.taken.intersects(pair.next())) {
      Side moved = Side.waiting(stack);
      offer(
          byFirst ? moved : pair.first(),
          bySecond ? moved : pair.second(),
          common(pair.next(), stack.top.taken),
          pair.length(),
          pair,
          pair.trail(),
          successors);
    }
  }

  private void take(Pair pair, Consumer<Pair> successors) {
    Stack first = pair.first().stack();
    Stack second = pair.second().stack();
    for (int i = 0; i < first.top.symbols.size(); i++) {
      Symbol symbol = first.top.symbols.get(i);
      if ((symbol instanceof Nonterminal && !takesNonterminals)
          || !terrain.derivations().beginsIn(symbol, pair.next())) {
        continue;
      }
      Vertex firstTarget = first.top.targets.get(i);
      Vertex secondTarget = second.top.after(symbol);
      if (secondTarget != null && !isLeapt(firstTarget, secondTarget, pair.next())) {
        offer(
            Side.undecided(first.push(firstTarget)),
            Side.undecided(second.push(secondTarget)),
            firstTarget.expected,
            pair.length() + terrain.derivations().length(symbol, true),
            pair,
            pair.trail().then(new Trail.Took(symbol)),
            successors);
      }
    }
  }

  /** Whether both would only begin the same nonterminals, which they can take whole instead. */
  private boolean isLeapt(Vertex first, Vertex second, BitSet next) {
    if (!takesNonterminals
        || first.core != second.core
        || !first.fresh
        || entered.get(first.state.index())) {
      return false;
    }
    for (Item item : first.kernel) {
      if (!terrain.derivations().beginsIn(item.rule().left(), next)) {
        return false;
      }
    }
    return true;
  }

  private static void offer(
      Side first,
      Side second,
      BitSet next,
      int length,
      Pair source,
      Trail trail,
      Consumer<Pair> successors) {
    if (!next.intersects(first.stack().top.expected)) {
      return;
    }
    BitSet possible = common(common(next, first.stack().top.expected), second.stack().top.expected);
    if (!possible.isEmpty() && length < Derivations.FAR) {
      successors.accept(new Pair(first, second, possible, length, source.group(), trail));
    }
  }

  private static BitSet common(BitSet some, BitSet others) {
    BitSet common = (BitSet) some.clone();
    common.and(others);
    return common.equals(some) ? some : common;
  }
}
