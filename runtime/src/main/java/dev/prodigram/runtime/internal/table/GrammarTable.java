package dev.prodigram.runtime.internal.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The shape of the grammar, which a plain parse never needs. Symbols are numbered in one sequence:
 * first the terminals, then the nonterminals. An <i>item</i> is a rule with a dot after one of its
 * symbols, and is numbered as that symbol's place among those of all rules.
 */
public final class GrammarTable {
  /** A cost that nothing is worth. */
  public static final int ENDLESS = 1 << 28;

  /** The cost of making up a literal. */
  private static final int LITERAL = 2;

  /** The start symbol, as a nonterminal. */
  public final int start;

  /** Whether the machine can drain the start symbol's lists. */
  public final boolean streams;

  /** By terminal: a literal's text, or else the empty string. */
  public final String[] literals;

  /** By nonterminal: whether it stands for repeats. */
  public final BitSet lists = new BitSet();

  /** By rule: whether it adds a repeat to a list. */
  public final BitSet extendsList = new BitSet();

  /** By nonterminal: the primitive kind of its value, or -1. */
  public final int[] primitives;

  /** By rule: its first item. One more at the end is the number of items. */
  public final int[] firstItem;

  /** By item: the symbol before the dot, and the rule. */
  public final int[] symbols;

  public final int[] rules;

  /** By item: whether the rule can be built with null for that symbol, as if it were absent. */
  public final BitSet dispensable;

  /** By state: its kernel's items. */
  public final int[][] kernels;

  /** By symbol: the cost of making it up, and for a nonterminal the rule that has that cost. */
  public final int[] costs;

  public final int[] cheapest;

  public final DescriptionTable descriptions;

  GrammarTable(PackedNumbers in, ParseTables tables) {
    RuleTable table = tables.rules;
    int terminals = tables.states.terminals;
    start = in.next();
    streams = in.flag();
    literals = new String[terminals];
    for (int token = 0; token < terminals; token++) {
      literals[token] = in.string();
    }
    primitives = new int[in.next()];
    for (int symbol = 0; symbol < primitives.length; symbol++) {
      lists.set(symbol, in.flag());
      primitives[symbol] = in.next() - 1;
    }
    firstItem = new int[table.length.length + 1];
    for (int rule = 0; rule < table.length.length; rule++) {
      firstItem[rule + 1] = firstItem[rule] + table.length[rule];
    }
    symbols = new int[firstItem[table.length.length]];
    rules = new int[symbols.length];
    for (int rule = 0; rule < table.length.length; rule++) {
      for (int item = firstItem[rule]; item < firstItem[rule + 1]; item++) {
        symbols[item] = in.next();
        rules[item] = rule;
      }
      extendsList.set(
          rule,
          lists.get(table.left[rule])
              && table.length[rule] > 0
              && symbols[firstItem[rule]] == terminals + table.left[rule]);
    }
    dispensable = in.set();
    int[][] distinct = new int[in.next()][];
    for (int i = 0; i < distinct.length; i++) {
      distinct[i] = in.rising();
    }
    kernels = new int[tables.states.forced.length][];
    for (int state = 0; state < kernels.length; state++) {
      kernels[state] = distinct[in.next()];
    }
    descriptions = new DescriptionTable(in);
    costs = new int[terminals + primitives.length];
    cheapest = new int[costs.length];
    price(table, terminals, tables.tokens.bringValues);
  }

  /**
   * A literal is cheaper than a token whose text would have to be invented. But a value of one
   * literal, such as an enum constant, is dearer, since nothing in it shows that it was made up.
   * Dearest is a token whose value only a cursor can give.
   */
  private void price(RuleTable table, int terminals, BitSet bringValues) {
    Arrays.fill(costs, ENDLESS);
    for (int token = 0; token < terminals; token++) {
      costs[token] = literals[token].isEmpty() ? LITERAL + 1 : LITERAL;
      costs[token] += bringValues.get(token) ? LITERAL : 0;
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int rule = table.length.length - 1; rule >= 0; rule--) {
        int cost = cost(firstItem[rule], firstItem[rule + 1]);
        cost += table.kind[rule] == RuleTable.BUILD && cost == LITERAL ? LITERAL : 0;
        if (cost < costs[terminals + table.left[rule]]) {
          costs[terminals + table.left[rule]] = cost;
          cheapest[terminals + table.left[rule]] = rule;
          changed = true;
        }
      }
    }
  }

  /** The cost of the symbols of a range of items. */
  public int cost(int from, int to) {
    int cost = 0;
    for (int item = from; item < to; item++) {
      cost = Math.min(ENDLESS, cost + costs[symbols[item]]);
    }
    return cost;
  }

  /** How many symbols stand before the item's dot. */
  public int dot(int item) {
    return item + 1 - firstItem[rules[item]];
  }

  /** One past the last item of the item's rule. */
  public int end(int item) {
    return firstItem[rules[item] + 1];
  }

  /** Whether the shift of a token leads to the state. */
  public boolean followsToken(int state) {
    return kernels[state].length > 0 && token(state) < literals.length;
  }

  /** The token whose shift leads to the state. */
  public int token(int state) {
    return symbols[kernels[state][0]];
  }
}
