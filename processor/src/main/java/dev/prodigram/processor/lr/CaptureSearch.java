package dev.prodigram.processor.lr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Makes the reductions that precedence ruled out, on every stack that could be there, to see who
 * would then take the token. All other choices hold, so a use that they rule out is not lost.
 */
final class CaptureSearch {
  /** A state from which {@code pops} more must go before the nonterminal is pushed. */
  private record Place(int state, int pops, Nonterminal nonterminal) {}

  /** A way to a place, by popping the states of the steps before it. */
  private record Step(Place place, Overruling origin, @Nullable Step before) {
    List<Integer> states() {
      List<Integer> states = new ArrayList<>();
      for (Step step = this; step != null; step = step.before) {
        // A reduction that follows another begins at the state that the other uncovered.
        if (step.before == null || step.before.place.pops() > 0) {
          states.add(step.place.state());
        }
      }
      return states;
    }
  }

  private final Automaton automaton;
  private final Items items;
  private final FirstSets first;
  private final List<Set<Integer>> predecessors;
  private final Set<Overruling> overruled;

  CaptureSearch(Automaton automaton, Items items, FirstSets first) {
    this.automaton = automaton;
    this.items = items;
    this.first = first;
    predecessors = automaton.predecessors();
    overruled = new HashSet<>(automaton.overrulings());
  }

  Collection<Capture> from(Sign sign, List<Overruling> origins) {
    Map<Item, Capture> captures = new LinkedHashMap<>();
    Set<Place> seen = new HashSet<>();
    Deque<Step> work = new ArrayDeque<>();
    for (Overruling origin : origins) {
      Rule rule = origin.rule();
      work.add(new Step(new Place(origin.state(), rule.right().size(), rule.left()), origin, null));
    }
    while (!work.isEmpty()) {
      Step step = work.remove();
      Place place = step.place();
      if (!seen.add(place)) {
        continue;
      }
      if (place.pops() > 0) {
        for (int below : predecessors.get(place.state())) {
          Place next = new Place(below, place.pops() - 1, place.nonterminal());
          work.add(new Step(next, step.origin(), step));
        }
        continue;
      }
      State top = state(requireNonNull(state(place.state()).gotos().get(place.nonterminal())));
      boolean readsOn = readsOn(top, sign.token());
      for (Item item : top.kernel()) {
        Rule rule = item.rule();
        int number = items.item(rule, item.dot());
        if (readsOn && sign.servesOtherwise(number, items, first)) {
          captures.putIfAbsent(
              item, new Capture(step.origin(), step.states(), sign.operators().get(0), item));
        }
        if (item.isComplete()
            ? wouldReduce(top, sign.token(), rule)
            : first.isRestNullable(number) && reducesEmpty(top, sign.token())) {
          Place next = new Place(place.state(), item.dot() - 1, rule.left());
          work.add(new Step(next, step.origin(), step));
        }
      }
    }
    return captures.values();
  }

  private boolean wouldReduce(State state, Terminal token, Rule rule) {
    return moves(state, token).contains(new Move.Reduce(rule))
        || overruled.contains(new Overruling(state.index(), token, rule));
  }

  private static boolean readsOn(State state, Terminal token) {
    return moves(state, token).stream().anyMatch(Move.Shift.class::isInstance)
        || reducesEmpty(state, token);
  }

  private static boolean reducesEmpty(State state, Terminal token) {
    return moves(state, token).stream()
        .anyMatch(move -> move instanceof Move.Reduce reduce && reduce.rule().right().isEmpty());
  }

  private static List<Move> moves(State state, Terminal token) {
    return state.moves().getOrDefault(token, List.of());
  }

  private State state(int index) {
    return automaton.states().get(index);
  }
}
