package dev.prodigram.processor.lr;

import java.util.BitSet;
import java.util.List;

/**
 * Each slot's tokens, united over all paths to its node. On the LR(0) automaton these are the
 * LALR(1) lookaheads.
 */
final class Lookaheads {
  private final List<Node> nodes;
  private final int[] firstSlot;
  private final BitSet[] sets;

  Lookaheads(List<Node> nodes, Budget budget) {
    this.nodes = nodes;
    firstSlot = new int[nodes.size() + 1];
    for (int state = 0; state < nodes.size(); state++) {
      firstSlot[state + 1] = firstSlot[state] + nodes.get(state).core.slots();
    }
    budget.spend(8L * firstSlot[nodes.size()]);
    Digraph digraph = new Digraph(firstSlot[nodes.size()]);
    for (int state = 0; state < nodes.size(); state++) {
      Core core = nodes.get(state).core;
      int base = firstSlot[state];
      for (int slot = core.kernel.length; slot < core.slots(); slot++) {
        digraph.set(base + slot).or(core.always(slot));
        BitSet sources = core.inherited(slot);
        budget.spend(sources.cardinality());
        for (int from = sources.nextSetBit(0); from >= 0; from = sources.nextSetBit(from + 1)) {
          digraph.include(base + slot, base + from);
        }
      }
      for (int target : nodes.get(state).targets) {
        if (target != Node.NOWHERE) {
          int[] kernel = nodes.get(target).core.kernel;
          budget.spend(kernel.length);
          for (int slot = 0; slot < kernel.length; slot++) {
            digraph.include(firstSlot[target] + slot, base + core.slot(kernel[slot] - 1));
          }
        }
      }
    }
    sets = digraph.close();
  }

  BitSet ofSlot(int state, int slot) {
    return sets[firstSlot[state] + slot];
  }

  BitSet ofItem(int state, int item) {
    return ofSlot(state, nodes.get(state).core.slot(item));
  }
}
