package dev.prodigram.processor.lr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What one token comes to in each state, as far as that does not depend on the states below. */
final class Fates {
  /** The token is shifted. */
  static final Fate SHIFTED = new Fate(-1, 0);

  /** A reduction pops this state and {@code depth - 1} more, then goes to the nonterminal. */
  record Fate(int nonterminal, int depth) {
    /** The same reduction, seen from the state below. */
    Fate popped() {
      return new Fate(nonterminal, depth - 1);
    }
  }

  private static final int ON_TOP = -1;

  /** A state that is on top of the stack, or that has just been uncovered by a reduction. */
  private record Place(int state, int nonterminal) {}

  /** The fates found at a place so far, and who must hear of each. */
  private record Findings(Set<Fate> fates, List<Consumer<Fate>> listeners) {}

  private final Automaton automaton;
  private final Terminal token;
  private final Budget budget;
  private final Map<Place, Findings> places = new HashMap<>();

  // Places depend on each other, at any depth and in circles, so all work waits its turn here.
  private final Deque<Runnable> work = new ArrayDeque<>();

  Fates(Automaton automaton, Terminal token, Budget budget) {
    this.automaton = automaton;
    this.token = token;
    this.budget = budget;
  }

  /** The fates when the state is on top. More than one takes a conflict. */
  Set<Fate> onTop(int state) {
    return solve(new Place(state, ON_TOP));
  }

  /** What a fate of the state above comes to in this one. */
  Set<Fate> below(Fate fate, int state) {
    if (fate.equals(SHIFTED)) {
      return Set.of(SHIFTED);
    }
    return fate.depth() > 1 ? Set.of(fate.popped()) : solve(new Place(state, fate.nonterminal()));
  }

  private Set<Fate> solve(Place place) {
    Findings findings = findings(place);
    while (!work.isEmpty()) {
      budget.spend(4);
      work.remove().run();
    }
    return findings.fates();
  }

  private Findings findings(Place place) {
    return places.computeIfAbsent(
        place,
        unused -> {
          work.add(() -> explore(place));
          return new Findings(new LinkedHashSet<>(), new ArrayList<>());
        });
  }

  private void explore(Place place) {
    State state = automaton.states().get(place.state());
    if (place.nonterminal() == ON_TOP) {
      for (Move move : state.moves().getOrDefault(token, List.of())) {
        arrive(
            place,
            move instanceof Move.Reduce reduce
                ? new Fate(reduce.rule().left().index(), reduce.rule().right().size())
                : SHIFTED);
      }
    } else {
      Nonterminal left = automaton.grammar().nonterminals().get(place.nonterminal());
      listen(
          new Place(requireNonNull(state.gotos().get(left)), ON_TOP),
          fate -> arrive(place, fate.equals(SHIFTED) ? fate : fate.popped()));
    }
  }

  private void arrive(Place place, Fate fate) {
    Findings findings = findings(place);
    if (fate.depth() == 0 && !fate.equals(SHIFTED)) {
      listen(new Place(place.state(), fate.nonterminal()), next -> arrive(place, next));
    } else if (findings.fates().add(fate)) {
      findings.listeners().forEach(listener -> work.add(() -> listener.accept(fate)));
    }
  }

  private void listen(Place place, Consumer<Fate> listener) {
    Findings findings = findings(place);
    findings.listeners().add(listener);
    findings.fates().forEach(fate -> work.add(() -> listener.accept(fate)));
  }
}
