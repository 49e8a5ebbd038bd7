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
    long edges = nodes.stream().mapToLong(this::countEdges).sum();
    budget.spend(8L * firstSlot[nodes.size()] + edges);
    Digraph digraph = new Digraph(firstSlot[nodes.size()], (int) edges);
    for (int state = 0; state < nodes.size(); state++) {
      Core core = nodes.get(state).core;
      int base = firstSlot[state];
      for (int slot = core.kernel.length; slot < core.slots(); slot++) {
        digraph.set(base + slot).or(core.always(slot));
        BitSet sources = core.inherited(slot);
        for (int from = sources.nextSetBit(0); from >= 0; from = sources.nextSetBit(from + 1)) {
          digraph.include(base + slot, base + from);
        }
      }
      for (int target : nodes.get(state).targets) {
        if (target != Node.NOWHERE) {
          int[] kernel = nodes.get(target).core.kernel;
          for (int slot = 0; slot < kernel.length; slot++) {
            digraph.include(firstSlot[target] + slot, base + core.slot(kernel[slot] - 1));
          }
        }
      }
    }
    sets = digraph.close();
  }

  private long countEdges(Node node) {
    long edges = 0;
    for (int slot = node.core.kernel.length; slot < node.core.slots(); slot++) {
      edges += node.core.inherited(slot).cardinality();
    }
    for (int target : node.targets) {
      edges += target == Node.NOWHERE ? 0 : nodes.get(target).core.kernel.length;
    }
    return edges;
  }

  BitSet ofSlot(int state, int slot) {
    return sets[firstSlot[state] + slot];
  }

  BitSet ofItem(int state, int item) {
    return ofSlot(state, nodes.get(state).core.slot(item));
  }
}
