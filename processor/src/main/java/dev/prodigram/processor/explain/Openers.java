package dev.prodigram.processor.explain;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Item;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The tokens that each nonterminal can begin with: the textbook's FIRST sets. */
final class Openers {
  private final List<BitSet> tokens;
  private final BitSet nullable = new BitSet();

  Openers(Grammar grammar) {
    tokens = Stream.generate(BitSet::new).limit(grammar.nonterminals().size()).toList();
    Map<Symbol, List<Rule>> users = new HashMap<>();
    for (Rule rule : grammar.rules()) {
      rule.right().forEach(part -> users.computeIfAbsent(part, key -> new ArrayList<>()).add(rule));
    }
    Set<Rule> open = new LinkedHashSet<>(grammar.rules());
    while (!open.isEmpty()) {
      Rule rule = open.iterator().next();
      open.remove(rule);
      if (absorb(rule)) {
        open.addAll(users.getOrDefault(rule.left(), List.of()));
      }
    }
  }

  /** Adds what the rule says about its left side, and tells whether that was news. */
  private boolean absorb(Rule rule) {
    BitSet known = tokens.get(rule.left().index());
    int before = known.cardinality();
    if (collect(rule.right(), known) && !nullable.get(rule.left().index())) {
      nullable.set(rule.left().index());
      return true;
    }
    return known.cardinality() > before;
  }

  /** Adds the tokens that the symbols can begin with, and tells whether they can be empty. */
  private boolean collect(List<Symbol> symbols, BitSet into) {
    for (Symbol symbol : symbols) {
      if (symbol instanceof Terminal) {
        into.set(symbol.index());
        return false;
      }
      into.or(tokens.get(symbol.index()));
      if (!nullable.get(symbol.index())) {
        return false;
      }
    }
    return true;
  }

  /** The indices of the tokens that what is left of the item can begin with. */
  BitSet of(Item item) {
    BitSet found = new BitSet();
    collect(item.rule().right().subList(item.dot(), item.rule().right().size()), found);
    return found;
  }
}
