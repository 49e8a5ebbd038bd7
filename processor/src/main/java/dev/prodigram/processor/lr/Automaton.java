package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * A parser's states; the first is the start.
 *
 * <p>States are merged, so one may reduce on a token that cannot follow in every context. Such a
 * token is never shifted. A token is acceptable just when the reductions it causes end in a shift.
 *
 * @param overrulings the reductions that levels of operators ruled out, bar those of Yacc's rule
 */
public record Automaton(
    Grammar grammar, List<State> states, List<Conflict> conflicts, List<Overruling> overrulings) {
  public Automaton(Grammar grammar, List<State> states, List<Conflict> conflicts) {
    this(grammar, states, conflicts, List.of());
  }

  /** The same states, with only these conflicts left to report. */
  public Automaton with(List<Conflict> left) {
    return new Automaton(grammar, states, left, overrulings);
  }

  /** For each state, those that lead to it by a shift or a goto, in order. */
  public List<Set<Integer>> predecessors() {
    List<List<Integer>> predecessors = new ArrayList<>();
    states.forEach(state -> predecessors.add(new ArrayList<>()));
    for (State state : states) {
      Integer from = state.index();
      state.gotos().values().forEach(target -> predecessors.get(target).add(from));
      for (List<Move> moves : state.moves().values()) {
        for (Move move : moves) {
          if (move instanceof Move.Shift shift) {
            predecessors.get(shift.target()).add(from);
          }
        }
      }
    }
    return predecessors.stream().map(Automaton::asSet).toList();
  }

  /** One state has only one way to another, so the list has no repeats and needs no hashing. */
  private static Set<Integer> asSet(List<Integer> distinct) {
    return new AbstractSet<>() {
      @Override
      public Iterator<Integer> iterator() {
        return distinct.iterator();
      }

      @Override
      public int size() {
        return distinct.size();
      }
    };
  }
}
