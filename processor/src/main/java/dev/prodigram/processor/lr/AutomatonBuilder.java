package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * Builds a grammar's automaton by Denny and Malloy's IELR(1): LALR(1) first, then more states only
 * where a merged state would choose otherwise than canonical LR(1).
 */
public final class AutomatonBuilder {
  private final Budget budget = new Budget();
  private final Items items;
  private final FirstSets first;
  private final List<Node> cores;
  private final Lookaheads lalr;

  private AutomatonBuilder(Grammar grammar) {
    items = new Items(grammar);
    budget.spend((items.size() + items.symbols) * (1L + items.terminals / 64));
    first = new FirstSets(items);
    cores = Cores.build(items, first, budget);
    lalr = new Lookaheads(cores, budget);
  }

  /**
   * Builds the automaton.
   *
   * @throws TooLargeException past 60,000 states or 60 million steps
   */
  public static Automaton build(Grammar grammar) {
    AutomatonBuilder builder = new AutomatonBuilder(grammar);
    // A choice that would keep the parser reducing for ever is not made, so its conflict stays.
    BitSet ignored = new BitSet();
    while (true) {
      Automaton automaton = builder.buildIgnoring(ignored);
      int before = ignored.cardinality();
      BitSet endless =
          EndlessReductions.find(automaton, builder.items, builder.first, builder.budget);
      ignored.or(endless);
      if (!endless.isEmpty()
          && ignored.cardinality() == before
          && automaton.conflicts().isEmpty()) {
        // A choice on some other token hid the conflict.
        ignored.set(0, builder.items.terminals);
      }
      if (ignored.cardinality() == before) {
        return automaton;
      }
    }
  }

  /** Builds with no choice applied to the given tokens. */
  private Automaton buildIgnoring(BitSet ignored) {
    Contests finder = new Contests(items, first, cores, ignored, budget);
    List<List<Contest>> contests = cores.stream().map(node -> finder.of(node.core, lalr)).toList();
    Certainties certain = new Certainties(cores, lalr, budget);
    List<Set<Annotation>> annotations = Annotations.of(cores, contests, lalr, certain, budget);
    List<Node> nodes = cores;
    Lookaheads lookaheads = lalr;
    if (!annotations.stream().allMatch(Set::isEmpty)) {
      nodes = Splitter.split(cores, annotations, lalr, budget);
      // With nothing split, the nodes are the cores again, in the same breadth-first order.
      lookaheads = nodes.size() == cores.size() ? lalr : new Lookaheads(nodes, budget);
    }
    List<Node> kept = new ArrayList<>(nodes);
    if (dropBeatenShifts(kept, contests, lookaheads)) {
      // Paths that are gone must take their lookaheads with them, or conflicts would outlive them.
      nodes = Node.reachable(kept);
      lookaheads = new Lookaheads(nodes, budget);
    }
    return new Tables(items, first, nodes, lookaheads).automaton(contests, budget);
  }

  /** Replaces each node that loses a shift, and tells whether there was one. */
  private static boolean dropBeatenShifts(
      List<Node> nodes, List<List<Contest>> contests, Lookaheads lookaheads) {
    boolean dropped = false;
    for (int state = 0; state < nodes.size(); state++) {
      for (Contest contest : contests.get(nodes.get(state).core.index)) {
        if (contest.moves[0] == Contest.SHIFT
            && !contest.survivors(contest.candidates(lookaheads, state)).get(0)) {
          Node node = nodes.get(state).copy();
          node.targets[node.core.position(contest.token)] = Node.NOWHERE;
          nodes.set(state, node);
          dropped = true;
        }
      }
    }
    return dropped;
  }
}
