package dev.prodigram.processor.lr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the tokens on which a parser could reduce for ever. It takes a nonterminal that derives
 * itself, or begins with itself after an empty part, and a choice that settles the conflict there.
 */
final class EndlessReductions {
  private final List<State> states;
  private final Budget budget;

  private EndlessReductions(Automaton automaton, Budget budget) {
    this.states = automaton.states();
    this.budget = budget;
  }

  static BitSet find(Automaton automaton, Items items, FirstSets first, Budget budget) {
    BitSet tokens = new BitSet();
    Choices choices = automaton.grammar().choices();
    if ((choices.tables().isEmpty() && choices.preferred().isEmpty()) || !mayLoop(items, first)) {
      return tokens;
    }
    EndlessReductions search = new EndlessReductions(automaton, budget);
    for (State below : automaton.states()) {
      for (int top : below.gotos().values()) {
        State state = automaton.states().get(top);
        for (Terminal token :
            state.forced().isPresent() ? automaton.grammar().terminals() : state.moves().keySet()) {
          if (!tokens.get(token.index()) && search.loops(below.index(), top, token)) {
            tokens.set(token.index());
          }
        }
      }
    }
    return tokens;
  }

  static boolean mayLoop(Items items, FirstSets first) {
    Digraph begins = new Digraph(items.symbols);
    Digraph derives = new Digraph(items.symbols);
    List<Integer> corners = new ArrayList<>();
    for (Rule rule : items.grammar.rules()) {
      for (int item = items.item(rule, 0); items.isNonterminal(items.next(item)); item++) {
        corners.add(item);
        begins.include(items.left(item), items.next(item));
        if (first.isRestNullable(item + 1)) {
          derives.include(items.left(item), items.next(item));
        }
        if (!first.isNullable(items.next(item))) {
          break;
        }
      }
    }
    int[] beginCycles = begins.components();
    int[] deriveCycles = derives.components();
    for (int item : corners) {
      int[] cycles = items.dot(item) > 0 ? beginCycles : deriveCycles;
      if ((items.dot(item) > 0 || first.isRestNullable(item + 1))
          && cycles[items.left(item)] == cycles[items.next(item)]) {
        return true;
      }
    }
    return false;
  }

  /** Whether the reductions go on for ever without popping {@code below}. */
  private boolean loops(int below, int top, Terminal token) {
    List<Integer> stack = new ArrayList<>(List.of(below, top));
    Set<List<Integer>> seen = new HashSet<>();
    while (true) {
      budget.spend(stack.size());
      int state = stack.get(stack.size() - 1);
      // Nothing under a state is read while it stays, so one that comes back above itself repeats.
      if (stack.subList(1, stack.size() - 1).contains(state) || !seen.add(List.copyOf(stack))) {
        return true;
      }
      Rule rule = reduction(states.get(state), token);
      if (rule == null || rule.right().size() >= stack.size()) {
        return false;
      }
      stack.subList(stack.size() - rule.right().size(), stack.size()).clear();
      stack.add(requireNonNull(states.get(stack.get(stack.size() - 1)).gotos().get(rule.left())));
    }
  }

  private static @Nullable Rule reduction(State state, Terminal token) {
    List<Move> moves = state.moves().getOrDefault(token, List.of());
    return moves.size() == 1 && moves.get(0) instanceof Move.Reduce reduce
        ? reduce.rule()
        : state.forced().orElse(null);
  }
}
