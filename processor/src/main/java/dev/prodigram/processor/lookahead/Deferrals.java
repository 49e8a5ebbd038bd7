package dev.prodigram.processor.lookahead;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Decides which conflicts can wait until run time. */
public final class Deferrals {
  /** The most tokens that may be needed, unasked, to tell two readings apart. */
  private static final int MAX_TOKENS = 8;

  /**
   * How many states below a conflict may be told apart, where the deciding tokens depend on them.
   */
  private static final int MAX_CONTEXT = 6;

  private final Automaton automaton;
  private final Budget budget = new Budget();
  private final Readings readings;
  private final Set<Conflict> forked = new LinkedHashSet<>();
  private final Set<Conflict> decided = new LinkedHashSet<>();

  /**
   * Sorts the automaton's conflicts.
   *
   * @param forks the productions that have a {@code @Fork}
   * @param isPatient the conflicts that may also wait out a repeat, such as any number of line
   *     breaks before an operator
   * @param verdicts whether more tokens decide a conflict, as far as that is known; gets the rest
   */
  Deferrals(
      Automaton automaton,
      Set<Production> forks,
      Predicate<Conflict> isPatient,
      Map<Conflict, Boolean> verdicts) {
    this.automaton = automaton;
    this.readings = new Readings(automaton, budget);
    Forks coverage = new Forks(automaton, forks, readings, budget);
    automaton.conflicts().stream().filter(coverage::covers).forEach(forked::add);
    for (Conflict conflict : automaton.conflicts()) {
      if (forked.contains(conflict)) {
        continue;
      }
      if (verdicts.computeIfAbsent(
          conflict,
          it ->
              budget.ask(() -> isDecided(it, Stack.of(it.state())))
                  || (isPatient.test(it) && budget.ask(() -> partInTheEnd(it))))) {
        decided.add(conflict);
      } else {
        // The grammar has an error now anyway, and the user is waiting for it.
        budget.hurry();
      }
    }
  }

  /** The automaton without the conflicts that a few more tokens always decide. */
  public Automaton undecided() {
    return automaton.with(
        automaton.conflicts().stream().filter(conflict -> !decided.contains(conflict)).toList());
  }

  /** The conflicts that a fork on these productions covers. */
  public List<Conflict> coveredBy(Set<Production> productions) {
    Budget own = new Budget();
    Forks coverage = new Forks(automaton, productions, new Readings(automaton, own), own);
    return forked.stream().filter(coverage::covers).toList();
  }

  public boolean isForked(Conflict conflict) {
    return forked.contains(conflict);
  }

  /**
   * Whether one token can be acceptable to one reading of a deferred conflict, and the other to
   * another, within the tokens that are looked at. If so, gives a production that may end there.
   */
  public Optional<Production> meeting(Terminal a, Terminal b) {
    return Stream.concat(decided.stream(), forked.stream())
        .filter(conflict -> budget.ask(() -> canMeet(conflict, a, b)))
        .findFirst()
        .map(conflict -> conflict.moves().get(conflict.moves().size() - 1))
        .map(move -> ((Move.Reduce) move).rule().production());
  }

  private boolean canMeet(Conflict conflict, Terminal a, Terminal b) {
    List<Rivals> level = Rivals.of(conflict, Stack.of(conflict.state()), readings);
    Set<Rivals> seen = new HashSet<>(level);
    for (int tokens = 1; tokens < MAX_TOKENS; tokens++) {
      if (level.stream().anyMatch(it -> it.take(a, b, readings) || it.take(b, a, readings))) {
        return true;
      }
      level =
          level.stream()
              .flatMap(it -> it.shared(readings).stream().map(token -> it.after(token, readings)))
              .filter(Rivals::bothAlive)
              .filter(seen::add)
              .toList();
    }
    return false;
  }

  private boolean isDecided(Conflict conflict, Stack stack) {
    if (Rivals.of(conflict, stack, readings).stream()
        .allMatch(rivals -> part(rivals, MAX_TOKENS - 1, new HashSet<>()))) {
      return true;
    }
    // Both readings have the same stack below, which the search has not assumed so far.
    Set<Integer> below = readings.predecessorsOf(stack.bottom());
    return stack.size() <= MAX_CONTEXT
        && !below.isEmpty()
        && below.stream().allMatch(state -> isDecided(conflict, stack.above(state)));
  }

  /** Whether the readings go through only so many stacks, and never come to the same one. */
  private boolean partInTheEnd(Conflict conflict) {
    Deque<Rivals> work =
        new ArrayDeque<>(Rivals.of(conflict, Stack.of(conflict.state()), readings));
    Set<Rivals> seen = new HashSet<>();
    while (!work.isEmpty()) {
      Rivals rivals = work.remove();
      if (!Collections.disjoint(rivals.one(), rivals.other())) {
        return false;
      }
      if (rivals.bothAlive() && seen.add(rivals)) {
        rivals.shared(readings).forEach(token -> work.add(rivals.after(token, readings)));
      }
    }
    return true;
  }

  /** Whether no text of that many more tokens keeps both readings alive. */
  private boolean part(Rivals rivals, int tokens, Set<List<Object>> parted) {
    if (!rivals.bothAlive() || parted.contains(List.of(rivals, tokens))) {
      return true;
    }
    // From one stack the two go on alike, for as long as the text does.
    if (tokens == 0 || !Collections.disjoint(rivals.one(), rivals.other())) {
      return false;
    }
    for (Terminal token : rivals.shared(readings)) {
      if (!part(rivals.after(token, readings), tokens - 1, parted)) {
        return false;
      }
    }
    parted.add(List.of(rivals, tokens));
    return true;
  }
}
