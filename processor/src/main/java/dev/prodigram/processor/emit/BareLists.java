package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Action;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the helpers that never hold an item, such as a run of line breaks. A list around one then
 * need not make room for its items, which only the table driver can do.
 */
final class BareLists {
  private BareLists() {}

  /** The same semantics, with no entry that keeps the items of such a helper. */
  static Semantics dropped(Grammar grammar, Semantics semantics) {
    List<Action> actions = new ArrayList<>(semantics.actions());
    for (boolean changed = true; changed; ) {
      changed = false;
      Set<Symbol> holding = new HashSet<>();
      for (Rule rule : grammar.rules()) {
        if (actions.get(rule.index()) instanceof Action.Gather gather
            && !gather.entries().isEmpty()) {
          holding.add(rule.left());
        }
      }
      for (Rule rule : grammar.rules()) {
        if (actions.get(rule.index()) instanceof Action.Gather gather) {
          List<Action.Entry> kept =
              gather.entries().stream()
                  .filter(
                      entry ->
                          !Blueprint.nests(rule, entry)
                              || holding.contains(rule.right().get(entry.position())))
                  .toList();
          changed |= kept.size() < gather.entries().size();
          actions.set(rule.index(), new Action.Gather(kept));
        }
      }
    }
    return new Semantics(
        actions,
        semantics.primitives(),
        semantics.cursors(),
        semantics.external(),
        semantics.layout(),
        semantics.forks(),
        semantics.result(),
        semantics.descriptions());
  }
}
