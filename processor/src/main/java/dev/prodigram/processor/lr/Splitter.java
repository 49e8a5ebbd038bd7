package dev.prodigram.processor.lr;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Builds the automaton again as LR(1) would, but merges two states of one core unless an annotation
 * tells them apart. This is phase 3 of Denny and Malloy, "The IELR(1) algorithm" (2010).
 */
final class Splitter {
  private final List<Node> cores;
  private final List<Set<Annotation>> annotations;
  private final Lookaheads lalr;
  private final Budget budget;

  /** For each core and kernel slot, the tokens that some annotation asks about. */
  private final List<BitSet[]> relevant = new ArrayList<>();

  private final List<List<Integer>> statesOfCore = new ArrayList<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<BitSet[]> lookaheads = new ArrayList<>();

  /** The states that are new, or whose lookaheads have grown since they were passed on. */
  private final BitSet pending = new BitSet();

  private Splitter(
      List<Node> cores, List<Set<Annotation>> annotations, Lookaheads lalr, Budget budget) {
    this.cores = cores;
    this.annotations = annotations;
    this.lalr = lalr;
    this.budget = budget;
    for (Node node : cores) {
      BitSet[] tokens = emptySets(node.core);
      for (Annotation annotation : annotations.get(node.core.index)) {
        for (BitSet slots : annotation.sources()) {
          for (int slot = slots.nextSetBit(0); slot >= 0; slot = slots.nextSetBit(slot + 1)) {
            tokens[slot].set(annotation.contest().token);
          }
        }
      }
      relevant.add(tokens);
      statesOfCore.add(new ArrayList<>());
    }
  }

  static List<Node> split(
      List<Node> cores, List<Set<Annotation>> annotations, Lookaheads lalr, Budget budget) {
    Splitter splitter = new Splitter(cores, annotations, lalr, budget);
    Core start = cores.get(0).core;
    splitter.add(start, emptySets(start));
    BitSet pending = splitter.pending;
    while (!pending.isEmpty()) {
      for (int state = pending.nextSetBit(0); state >= 0; state = pending.nextSetBit(state + 1)) {
        pending.clear(state);
        splitter.passOn(state);
      }
    }
    return Node.reachable(splitter.nodes);
  }

  private void passOn(int state) {
    Node node = nodes.get(state);
    int[] successors = cores.get(node.core.index).targets;
    budget.spend(successors.length);
    for (int position = 0; position < successors.length; position++) {
      if (successors[position] != Node.NOWHERE) {
        Core core = cores.get(successors[position]).core;
        List<Integer> states = statesOfCore.get(core.index);
        node.targets[position] =
            annotations.get(core.index).isEmpty() && !states.isEmpty()
                ? states.get(0)
                : place(core, incoming(state, core), node.targets[position]);
      }
    }
  }

  /**
   * The relevant lookaheads that a state hands to its successor. A token that the state does not
   * keep track of changes no outcome, unless by letting a lone move enter; so it counts as there.
   */
  private BitSet[] incoming(int state, Core successor) {
    Core core = nodes.get(state).core;
    BitSet[] incoming = new BitSet[successor.kernel.length];
    budget.spend(incoming.length);
    for (int slot = 0; slot < incoming.length; slot++) {
      BitSet wanted = relevant.get(successor.index)[slot];
      incoming[slot] = new BitSet(0);
      if (!wanted.isEmpty()) {
        int source = core.slot(successor.kernel[slot] - 1);
        incoming[slot].or(core.always(source));
        BitSet kernel = core.inherited(source);
        for (int from = kernel.nextSetBit(0); from >= 0; from = kernel.nextSetBit(from + 1)) {
          BitSet untracked = (BitSet) lalr.ofSlot(core.index, from).clone();
          untracked.andNot(relevant.get(core.index)[from]);
          incoming[slot].or(untracked);
          incoming[slot].or(lookaheads.get(state)[from]);
        }
        incoming[slot].and(wanted);
      }
    }
    return incoming;
  }

  /** Finds or makes a state for these lookaheads, trying the transition's present target first. */
  private int place(Core core, BitSet[] incoming, int present) {
    if (present != Node.NOWHERE && tryMerge(present, incoming)) {
      return present;
    }
    for (int state : statesOfCore.get(core.index)) {
      if (state != present && tryMerge(state, incoming)) {
        return state;
      }
    }
    return add(core, incoming);
  }

  private boolean tryMerge(int state, BitSet[] incoming) {
    BitSet[] held = lookaheads.get(state);
    BitSet differing = new BitSet();
    for (int slot = 0; slot < held.length; slot++) {
      if (!held[slot].equals(incoming[slot])) {
        BitSet either = (BitSet) held[slot].clone();
        either.xor(incoming[slot]);
        differing.or(either);
      }
    }
    if (differing.isEmpty()) {
      return true;
    }
    for (Annotation annotation : annotations.get(nodes.get(state).core.index)) {
      budget.spend(annotation.sources().size());
      Contest contest = annotation.contest();
      if (differing.get(contest.token)
          && !contest.canMerge(annotation.candidates(held), annotation.candidates(incoming))) {
        return false;
      }
    }
    for (int slot = 0; slot < held.length; slot++) {
      int before = held[slot].cardinality();
      held[slot].or(incoming[slot]);
      if (held[slot].cardinality() > before) {
        pending.set(state);
      }
    }
    return true;
  }

  private int add(Core core, BitSet[] incoming) {
    int state = nodes.size();
    Budget.checkStates(state + 1);
    int[] targets = new int[core.symbols.length];
    Arrays.fill(targets, Node.NOWHERE);
    nodes.add(new Node(core, targets));
    lookaheads.add(incoming);
    statesOfCore.get(core.index).add(state);
    pending.set(state);
    return state;
  }

  private static BitSet[] emptySets(Core core) {
    BitSet[] sets = new BitSet[core.kernel.length];
    Arrays.setAll(sets, unused -> new BitSet(0));
    return sets;
  }
}
