package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.lr.Automaton;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/**
 * The bounds of one round of a deep search. Nearly all long texts are short ones with padding,
 * which both parsers read alike; a round that allows little of that gets much further.
 *
 * @param entered the states that begin a part which is to be read token by token too, since the
 *     parsers may part again inside it
 * @param padding how many states both parsers may have stacked alike
 * @param context how many symbols before the dispute may have a say
 */
record Scope(BitSet entered, int padding, int context) {
  static final Scope USUAL = new Scope(new BitSet(), Integer.MAX_VALUE, Integer.MAX_VALUE);

  /** The rounds, narrowest first. */
  static List<Scope> rounds(Automaton automaton) {
    BitSet near = beforeConflicts(automaton, 1);
    return List.of(
        new Scope(near, 2, 4),
        new Scope(near, 3, 6),
        new Scope(beforeConflicts(automaton, 3), Integer.MAX_VALUE, Integer.MAX_VALUE));
  }

  /** Parsers with one stack have only to finish the text, and are always let through. */
  boolean holds(Pair pair) {
    Stack first = pair.first().stack();
    Stack second = pair.second().stack();
    return context == Integer.MAX_VALUE
        || first.equals(second)
        || (first.sharedTop(second) <= padding && pair.trail().prepended() <= context);
  }

  /** The states that lead to a conflict within that many symbols. */
  private static BitSet beforeConflicts(Automaton automaton, int symbols) {
    List<Set<Integer>> predecessors = automaton.predecessors();
    BitSet states = new BitSet();
    automaton.conflicts().forEach(conflict -> states.set(conflict.state()));
    for (int i = 0; i < symbols; i++) {
      for (int state : states.stream().toArray()) {
        predecessors.get(state).forEach(states::set);
      }
    }
    return states;
  }
}
