package dev.prodigram.processor.lookahead;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the productions that are under way in some readings of a conflict and not in others. It
 * walks down the stack that the readings share, until they have all come to the same place.
 */
final class Enclosures {
  private static final int MAX_DEPTH = 8;

  /** A nonterminal that a reading will push, once {@code pops} more states have gone. */
  private record Goal(int pops, Nonterminal nonterminal) {}

  /** A state of the shared stack, and the goals of each reading there. */
  private record Level(int state, List<Set<Goal>> readings) {}

  private final Automaton automaton;
  private final Readings readings;
  private final Budget budget;

  Enclosures(Automaton automaton, Readings readings, Budget budget) {
    this.automaton = automaton;
    this.readings = readings;
    this.budget = budget;
  }

  /** Whether one of the productions holds what only some of the readings are building. */
  boolean differIn(Conflict conflict, Set<Production> productions) {
    Set<Level> levels =
        Set.of(new Level(conflict.state(), conflict.moves().stream().map(this::goals).toList()));
    for (int depth = 0; depth <= MAX_DEPTH; depth++) {
      Set<Level> lower = new LinkedHashSet<>();
      for (Level level : levels) {
        State state = automaton.states().get(level.state());
        List<Set<Goal>> closed = level.readings().stream().map(it -> close(it, state)).toList();
        if (holdsADifference(state, closed, productions)) {
          return true;
        }
        List<Set<Goal>> popped = closed.stream().map(Enclosures::pop).toList();
        if (new HashSet<>(popped).size() > 1) {
          for (int below : readings.predecessorsOf(level.state())) {
            budget.step();
            lower.add(new Level(below, popped));
          }
        }
      }
      levels = lower;
    }
    return false;
  }

  private Set<Goal> goals(Move move) {
    Set<Goal> goals = new LinkedHashSet<>();
    if (move instanceof Move.Reduce reduce) {
      goals.add(new Goal(reduce.rule().right().size(), reduce.rule().left()));
    } else if (move instanceof Move.Shift shift) {
      automaton.states().get(shift.target()).kernel().forEach(item -> goals.add(goal(item)));
    }
    return goals;
  }

  /** Adds the goals of all items that hold a nonterminal which begins at the state. */
  private Set<Goal> close(Set<Goal> goals, State state) {
    Set<Goal> closed = new LinkedHashSet<>(goals);
    Deque<Goal> work = new ArrayDeque<>(goals);
    while (!work.isEmpty()) {
      for (Item holder : holders(work.remove(), state)) {
        budget.step();
        if (closed.add(goal(holder))) {
          work.add(goal(holder));
        }
      }
    }
    return closed;
  }

  private boolean holdsADifference(State state, List<Set<Goal>> closed, Set<Production> wanted) {
    return closed.stream()
        .flatMap(Set::stream)
        .filter(goal -> !closed.stream().allMatch(goals -> goals.contains(goal)))
        .anyMatch(
            goal ->
                holders(goal, state).stream()
                    .map(Item::rule)
                    // Any operator may follow an operand, and none is under way before it does.
                    .filter(rule -> !isOperatorOf(goal.nonterminal(), rule))
                    .anyMatch(
                        rule -> !rule.left().isHelper() && wanted.contains(rule.production())));
  }

  private static boolean isOperatorOf(Nonterminal operand, Rule rule) {
    return rule.left().equals(operand) && rule.right().get(0).equals(operand);
  }

  private List<Item> holders(Goal goal, State state) {
    return goal.pops() > 0
        ? List.of()
        : automaton.states().get(requireNonNull(state.gotos().get(goal.nonterminal()))).kernel();
  }

  /** The goal of an item of the state above. */
  private static Goal goal(Item item) {
    return new Goal(item.dot() - 1, item.rule().left());
  }

  private static Set<Goal> pop(Set<Goal> goals) {
    Set<Goal> popped = new LinkedHashSet<>();
    for (Goal goal : goals) {
      if (goal.pops() > 0) {
        popped.add(new Goal(goal.pops() - 1, goal.nonterminal()));
      }
    }
    return popped;
  }
}
