package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.Arrays;

/**
 * A grammar as numbers. Symbols are the terminals, then the nonterminals. Items run rule by rule,
 * so moving the dot adds one. The last rule is the augmented one: the start symbol, then the end.
 */
final class Items {
  /** What stands after the dot of a complete item. */
  static final int NOTHING = -1;

  final Grammar grammar;
  final int terminals;
  final int symbols;

  /** The augmented rule's first item. */
  final int start;

  private final int[] firstItem;
  private final int[] rules;
  private final int[] next;
  private final int[] left;
  private final int[][] alternatives;

  Items(Grammar grammar) {
    this.grammar = grammar;
    terminals = grammar.terminals().size();
    symbols = terminals + grammar.nonterminals().size();
    start = grammar.rules().stream().mapToInt(rule -> rule.right().size() + 1).sum();
    firstItem = new int[grammar.rules().size()];
    rules = new int[start];
    left = new int[start];
    next = new int[start + 3];
    Arrays.fill(next, NOTHING);
    next[start] = number(grammar.start());
    next[start + 1] = number(Terminal.END);
    int[] counts = new int[symbols];
    int item = 0;
    for (Rule rule : grammar.rules()) {
      firstItem[rule.index()] = item;
      counts[number(rule.left())]++;
      Arrays.fill(rules, item, item + rule.right().size() + 1, rule.index());
      Arrays.fill(left, item, item + rule.right().size() + 1, number(rule.left()));
      for (Symbol symbol : rule.right()) {
        next[item++] = number(symbol);
      }
      item++;
    }
    alternatives = new int[symbols][];
    Arrays.setAll(alternatives, symbol -> new int[counts[symbol]]);
    for (int first : firstItem) {
      alternatives[left[first]][--counts[left[first]]] = first;
    }
  }

  int size() {
    return next.length;
  }

  int number(Symbol symbol) {
    return symbol instanceof Terminal ? symbol.index() : terminals + symbol.index();
  }

  boolean isNonterminal(int symbol) {
    return symbol >= terminals;
  }

  boolean isAugmented(int item) {
    return item >= start;
  }

  /** The symbol after the dot, or {@link #NOTHING}. */
  int next(int item) {
    return next[item];
  }

  int left(int item) {
    return left[item];
  }

  Rule rule(int item) {
    return grammar.rules().get(rules[item]);
  }

  int dot(int item) {
    return item - (isAugmented(item) ? start : firstItem[rules[item]]);
  }

  int item(Rule rule, int dot) {
    return firstItem[rule.index()] + dot;
  }

  /** The first item of each of the symbol's rules. */
  int[] alternatives(int symbol) {
    return alternatives[symbol];
  }
}
