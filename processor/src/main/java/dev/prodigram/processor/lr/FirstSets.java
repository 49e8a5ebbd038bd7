package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What the rest of each item, from its dot on, can begin with. The sets are shared: read only. */
final class FirstSets {
  private final Items items;
  private final BitSet nullable = new BitSet();
  private final BitSet restNullable = new BitSet();
  private final BitSet[] first;
  private final BitSet[] rest;

  FirstSets(Items items) {
    this.items = items;
    findNullable();
    first = firstOfSymbols();
    rest = new BitSet[items.size()];
    BitSet none = new BitSet();
    for (int item = rest.length - 1; item >= 0; item--) {
      int symbol = items.next(item);
      if (symbol == Items.NOTHING) {
        rest[item] = none;
        restNullable.set(item);
      } else if (nullable.get(symbol)) {
        rest[item] = (BitSet) first[symbol].clone();
        rest[item].or(rest[item + 1]);
        restNullable.set(item, restNullable.get(item + 1));
      } else {
        rest[item] = first[symbol];
      }
    }
  }

  BitSet ofSymbol(int symbol) {
    return first[symbol];
  }

  BitSet ofRest(int item) {
    return rest[item];
  }

  boolean isRestNullable(int item) {
    return restNullable.get(item);
  }

  boolean isNullable(int symbol) {
    return nullable.get(symbol);
  }

  /** Moves each rule's dot over nullable symbols, and lets it wait at any other. */
  private void findNullable() {
    Map<Integer, List<Integer>> waiting = new HashMap<>();
    Deque<Integer> work = new ArrayDeque<>();
    items.grammar.rules().forEach(rule -> work.add(items.item(rule, 0)));
    while (!work.isEmpty()) {
      int item = work.remove();
      int symbol = items.next(item);
      if (symbol == Items.NOTHING) {
        nullable.set(items.left(item));
        work.addAll(Objects.requireNonNullElse(waiting.remove(items.left(item)), List.of()));
      } else if (nullable.get(symbol)) {
        work.add(item + 1);
      } else if (items.isNonterminal(symbol)) {
        waiting.computeIfAbsent(symbol, unused -> new ArrayList<>()).add(item);
      }
    }
  }

  private BitSet[] firstOfSymbols() {
    Digraph first = new Digraph(items.symbols);
    for (int terminal = 0; terminal < items.terminals; terminal++) {
      first.set(terminal).set(terminal);
    }
    for (Rule rule : items.grammar.rules()) {
      for (Symbol symbol : rule.right()) {
        first.include(items.number(rule.left()), items.number(symbol));
        if (!nullable.get(items.number(symbol))) {
          break;
        }
      }
    }
    return first.close();
  }
}
