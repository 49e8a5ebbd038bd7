package dev.prodigram.processor.lr;

import java.util.BitSet;
import java.util.List;

/**
 * The tokens that each slot of the LR(0) automaton holds on every path to it, where {@link
 * Lookaheads} has those of any path. No split can change what such a token does, and most contested
 * tokens are such: an operator can follow an operand wherever that stands.
 */
final class Certainties {
  private final BitSet[][] sets;

  /** Starts from the LALR(1) sets, and takes away what some predecessor does not hand on. */
  Certainties(List<Node> cores, Lookaheads lalr, Budget budget) {
    sets = new BitSet[cores.size()][];
    for (Node node : cores) {
      Core core = node.core;
      sets[core.index] = new BitSet[core.slots()];
      for (int slot = 0; slot < core.kernel.length; slot++) {
        sets[core.index][slot] = (BitSet) lalr.ofSlot(core.index, slot).clone();
      }
    }
    BitSet pending = new BitSet();
    pending.set(0, cores.size());
    while (!pending.isEmpty()) {
      for (int state = pending.nextSetBit(0); state >= 0; state = pending.nextSetBit(state + 1)) {
        pending.clear(state);
        Node node = cores.get(state);
        budget.spend(node.targets.length + node.core.slots());
        close(node.core);
        for (int target : node.targets) {
          if (target != Node.NOWHERE && narrow(cores.get(target).core, node.core)) {
            pending.set(target);
          }
        }
      }
    }
  }

  BitSet ofSlot(Core core, int slot) {
    return sets[core.index][slot];
  }

  private void close(Core core) {
    BitSet[] own = sets[core.index];
    for (int slot = core.kernel.length; slot < own.length; slot++) {
      own[slot] = (BitSet) core.always(slot).clone();
      BitSet sources = core.inherited(slot);
      for (int from = sources.nextSetBit(0); from >= 0; from = sources.nextSetBit(from + 1)) {
        own[slot].or(own[from]);
      }
    }
  }

  /** Keeps what the predecessor hands on, and tells whether that took anything away. */
  private boolean narrow(Core core, Core predecessor) {
    boolean changed = false;
    for (int slot = 0; slot < core.kernel.length; slot++) {
      BitSet tokens = sets[core.index][slot];
      int before = tokens.cardinality();
      tokens.and(ofSlot(predecessor, predecessor.slot(core.kernel[slot] - 1)));
      changed |= tokens.cardinality() < before;
    }
    return changed;
  }
}
