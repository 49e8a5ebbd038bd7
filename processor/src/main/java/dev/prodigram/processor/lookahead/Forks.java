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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells which conflicts a {@code @Fork} covers. */
final class Forks {
  /**
   * A production with a fork that has a part in some move.
   *
   * @param isShared whether that is through a list or a tail, which others may be using instead
   */
  private record Party(Production production, boolean isShared) {}

  private final Automaton automaton;
  private final Set<Production> forks;
  private final Readings readings;
  private final Budget budget;
  private final Map<List<Integer>, Set<Party>> takers = new HashMap<>();

  Forks(Automaton automaton, Set<Production> forks, Readings readings, Budget budget) {
    this.automaton = automaton;
    this.forks = forks;
    this.readings = readings;
    this.budget = budget;
  }

  /**
   * A conflict is a production's if that makes one of the moves, takes the token after some moves
   * and not others, or is under way after some and not others.
   */
  boolean covers(Conflict conflict) {
    if (forks.isEmpty()) {
      return false;
    }
    Set<Party> parties = new HashSet<>();
    for (Move move : conflict.moves()) {
      addParties(automaton.states().get(conflict.state()), move, parties);
    }
    return !parties.isEmpty()
        || budget.ask(() -> differLater(conflict))
        || budget.askBriefly(
            () -> new Enclosures(automaton, readings, budget).differIn(conflict, forks));
  }

  private boolean differLater(Conflict conflict) {
    Set<Set<Party>> distinct = new HashSet<>();
    for (Move first : conflict.moves()) {
      Set<Party> parties = new HashSet<>();
      readings.after(
          Stack.of(conflict.state()),
          first,
          conflict.lookahead(),
          (state, move) -> addParties(state, move, parties));
      distinct.add(parties);
    }
    return distinct.size() > 1;
  }

  private void addParties(State state, Move move, Set<Party> parties) {
    if (move instanceof Move.Reduce reduce) {
      addParties(reduce.rule(), parties);
    } else if (move instanceof Move.Shift shift) {
      parties.addAll(
          takers.computeIfAbsent(
              List.of(state.index(), shift.target()), key -> takers(state, shift)));
    }
  }

  private void addParties(Rule rule, Set<Party> parties) {
    for (Production owner : rule.owners()) {
      if (forks.contains(owner)) {
        parties.add(new Party(owner, rule.left().isHelper()));
      }
    }
  }

  /** Those that take a token, themselves or through a part that begins with it. */
  private Set<Party> takers(State from, Move.Shift shift) {
    Set<Party> parties = new HashSet<>();
    Set<Nonterminal> begun = new HashSet<>();
    Deque<Integer> targets = new ArrayDeque<>(List.of(shift.target()));
    while (!targets.isEmpty()) {
      for (Item item : automaton.states().get(targets.remove()).kernel()) {
        addParties(item.rule(), parties);
        if (item.dot() == 1 && begun.add(item.rule().left())) {
          targets.add(requireNonNull(from.gotos().get(item.rule().left())));
        }
      }
    }
    return parties;
  }
}
