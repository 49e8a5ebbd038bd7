package dev.prodigram.runtime.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The tokens that each symbol can begin with, which textbooks call its FIRST set. */
public final class Beginnings {
  private final GrammarTable grammar;
  private final BitSet[] first;
  private final BitSet nullable = new BitSet();
  private final List<List<Integer>> rules = new ArrayList<>();

  Beginnings(ParseTables tables) {
    grammar = tables.outline();
    int terminals = tables.states.terminals;
    first = new BitSet[grammar.costs.length];
    for (int symbol = 0; symbol < first.length; symbol++) {
      first[symbol] = new BitSet();
      first[symbol].set(symbol, symbol < terminals);
      nullable.set(symbol, grammar.costs[symbol] == 0);
      rules.add(new ArrayList<>());
    }
    int[] lefts = tables.rules.left;
    for (int rule = 0; rule < lefts.length; rule++) {
      rules.get(terminals + lefts[rule]).add(rule);
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rule = lefts.length - 1; rule >= 0; rule--) {
        BitSet known = first[terminals + lefts[rule]];
        int before = known.cardinality();
        known.or(ofRule(rule));
        changed |= known.cardinality() > before;
      }
    }
  }

  public BitSet ofRule(int rule) {
    BitSet tokens = new BitSet();
    int from = grammar.firstItem[rule];
    for (int item = from, to = reach(from, grammar.firstItem[rule + 1]); item < to; item++) {
      tokens.or(first[grammar.symbols[item]]);
    }
    return tokens;
  }

  /** The end of those items in a range whose symbols can hold its first token. */
  public int reach(int from, int to) {
    int item = from;
    while (item < to && nullable.get(grammar.symbols[item])) {
      item++;
    }
    return Math.min(item + 1, to);
  }

  /** The symbol's rules, of which a terminal has none. */
  public List<Integer> rulesOf(int symbol) {
    return rules.get(symbol);
  }
}
