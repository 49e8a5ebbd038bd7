package dev.prodigram.cli.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Item;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** Items in a fixed order, each with its lookaheads, which are empty where a mode has none. */
record ItemSet(Map<Item, BitSet> lookaheads) {
  private static final Comparator<Item> ORDER =
      Comparator.comparingInt((Item item) -> item.rule().index()).thenComparingInt(Item::dot);

  static ItemSet empty() {
    return new ItemSet(new TreeMap<>(ORDER));
  }

  /** The symbol after the dot. */
  static Optional<Symbol> next(Item item) {
    return item.isComplete() ? Optional.empty() : Optional.of(item.rule().right().get(item.dot()));
  }

  /** This kernel and the items that it predicts. Items of one nonterminal share their set. */
  ItemSet closure(Sets sets, boolean withLookaheads) {
    Map<Nonterminal, BitSet> predicted = new LinkedHashMap<>();
    Set<Nonterminal> work = new LinkedHashSet<>();
    BiConsumer<Item, BitSet> predict =
        (item, after) -> {
          if (next(item).orElse(Terminal.END) instanceof Nonterminal wanted) {
            BitSet more =
                withLookaheads ? sets.first(item.rule(), item.dot() + 1, after) : new BitSet();
            BitSet known = predicted.putIfAbsent(wanted, more);
            if (known == null || Sets.add(known, more)) {
              work.add(wanted);
            }
          }
        };
    lookaheads.forEach(predict);
    while (!work.isEmpty()) {
      Nonterminal left = work.iterator().next();
      work.remove(left);
      BitSet after = requireNonNull(predicted.get(left));
      sets.rulesOf(left).forEach(rule -> predict.accept(new Item(rule, 0), after));
    }
    Map<Item, BitSet> all = new LinkedHashMap<>(lookaheads);
    predicted.forEach(
        (left, after) -> sets.rulesOf(left).forEach(rule -> all.put(new Item(rule, 0), after)));
    return new ItemSet(all);
  }

  /** The kernel that each symbol leads to from this closure. */
  Map<Symbol, ItemSet> successors() {
    Map<Symbol, ItemSet> kernels = new LinkedHashMap<>();
    lookaheads.forEach(
        (item, after) ->
            next(item)
                .map(symbol -> kernels.computeIfAbsent(symbol, first -> empty()))
                .ifPresent(
                    kernel ->
                        kernel.lookaheads.put(
                            new Item(item.rule(), item.dot() + 1), (BitSet) after.clone())));
    return kernels;
  }
}
