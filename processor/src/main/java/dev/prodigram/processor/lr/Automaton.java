package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A parser's states; the first is the start.
 *
 * <p>States are merged, so one may reduce on a token that cannot follow in every context. Such a
 * token is never shifted. A token is acceptable just when the reductions it causes end in a shift.
 */
public record Automaton(Grammar grammar, List<State> states, List<Conflict> conflicts) {
  /** For each state, those that lead to it by a shift or a goto. */
  public List<Set<Integer>> predecessors() {
    List<Set<Integer>> predecessors =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(states.size()).toList();
    for (State state : states) {
      state.gotos().values().forEach(target -> predecessors.get(target).add(state.index()));
      for (List<Move> moves : state.moves().values()) {
        for (Move move : moves) {
          if (move instanceof Move.Shift shift) {
            predecessors.get(shift.target()).add(state.index());
          }
        }
      }
    }
    return predecessors;
  }
}
