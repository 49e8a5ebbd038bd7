package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Item;
import java.util.List;

/** A state's kernel items as numbers, since the searches read them at every step. */
final class Kernel {
  static final int NONE = -1;

  final int size;
  final int[] rules;
  final int[] dots;

  /** The nonterminal that each item belongs to. */
  final int[] lefts;

  /** The nonterminal after each dot, or {@link #NONE}. */
  final int[] nexts;

  /** The fewest tokens after each dot. */
  final int[] rests;

  /** The fewest tokens after the symbol that follows each dot. */
  final int[] laterRests;

  Kernel(List<Item> items, Derivations derivations) {
    size = items.size();
    rules = new int[size];
    dots = new int[size];
    lefts = new int[size];
    nexts = new int[size];
    rests = new int[size];
    laterRests = new int[size];
    for (int at = 0; at < size; at++) {
      Item item = items.get(at);
      Rule rule = item.rule();
      rules[at] = rule.index();
      dots[at] = item.dot();
      lefts[at] = rule.left().index();
      nexts[at] =
          !item.isComplete() && rule.right().get(item.dot()) instanceof Nonterminal next
              ? next.index()
              : NONE;
      rests[at] = derivations.rest(rule, item.dot());
      laterRests[at] = derivations.rest(rule, item.dot() + 1);
    }
  }

  /** The position of an item, or {@link #NONE}. */
  int find(int rule, int dot) {
    for (int at = 0; at < size; at++) {
      if (rules[at] == rule && dots[at] == dot) {
        return at;
      }
    }
    return NONE;
  }
}
