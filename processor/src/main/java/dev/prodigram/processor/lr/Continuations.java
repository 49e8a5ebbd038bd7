package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Tells on whose behalf a move is made. A shift reads on in some items, and so does the reduction
 * of an empty rule; any other reduction only ends its own.
 */
final class Continuations {
  private final Items items;
  private final FirstSets first;

  /** For each symbol, the nonterminals with a rule that begins with it. */
  private final Map<Integer, List<Integer>> parents = new HashMap<>();

  private final Map<Integer, BitSet> starters = new HashMap<>();

  Continuations(Items items, FirstSets first) {
    this.items = items;
    this.first = first;
    for (Rule rule : items.grammar.rules()) {
      parents
          .computeIfAbsent(items.next(items.item(rule, 0)), unused -> new ArrayList<>())
          .add(items.number(rule.left()));
    }
  }

  boolean readsOn(int move) {
    return move == Contest.SHIFT || items.dot(move) == 0;
  }

  /** Whether the move is a first step through the item's rest, which then takes the token. */
  boolean continues(int item, int token, int move) {
    return first.ofRest(item).get(token) && enters(item, token, move);
  }

  /** Whether the move may be the first step of passing all the item's rest with no token. */
  boolean skips(int item, int token, int move) {
    return move != Contest.SHIFT && first.isRestNullable(item) && enters(item, token, move);
  }

  private boolean enters(int item, int token, int move) {
    return readsOn(move)
        && items.next(item) != Items.NOTHING
        && starters
            .computeIfAbsent(move == Contest.SHIFT ? token : items.left(move), this::findStarters)
            .get(items.next(item));
  }

  /** The symbol itself, and every nonterminal that has it as a left corner. */
  private BitSet findStarters(int symbol) {
    BitSet found = new BitSet();
    found.set(symbol);
    Deque<Integer> work = new ArrayDeque<>(List.of(symbol));
    while (!work.isEmpty()) {
      for (int parent : parents.getOrDefault(work.remove(), List.of())) {
        if (!found.get(parent)) {
          found.set(parent);
          work.add(parent);
        }
      }
    }
    return found;
  }
}
