package dev.prodigram.processor.lookahead;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Conflict;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Decides which conflicts can wait until run time. */
public final class Deferrals {
  /** The most tokens that may be needed, unasked, to tell two readings apart. */
  public static final int MAX_TOKENS = 8;

  /**
   * How many states below a conflict may be told apart, where the deciding tokens depend on them.
   */
  private static final int MAX_CONTEXT = 6;

  private static final long STEPS_PER_QUESTION = 400_000;

  /**
   * Once one conflict is left over the grammar has an error anyway, and the user is waiting for it.
   */
  private static final long STEPS_PER_QUESTION_AFTER_FAILURE = 10_000;

  private static final long STEPS_IN_ALL = 12_000_000;

  /** The stacks of two readings that have taken the same tokens. */
  private record Rivals(Set<List<Integer>> one, Set<List<Integer>> other) {
    boolean bothAlive() {
      return !one.isEmpty() && !other.isEmpty();
    }
  }

  private final Automaton automaton;
  private final Readings readings;
  private final Set<Conflict> forked = new LinkedHashSet<>();
  private final Set<Conflict> decided = new LinkedHashSet<>();
  private long stepsPerQuestion = STEPS_PER_QUESTION;
  private long stepsLeft = STEPS_IN_ALL;

  /**
   * Sorts the automaton's conflicts.
   *
   * @param forks the productions that have a {@code @Fork}
   */
  public Deferrals(Automaton automaton, Set<Production> forks) {
    this.automaton = automaton;
    this.readings = new Readings(automaton);
    for (Conflict conflict : automaton.conflicts()) {
      if (!forks.isEmpty() && isForked(conflict, forks)) {
        forked.add(conflict);
      }
    }
    for (Conflict conflict : automaton.conflicts()) {
      if (!forked.contains(conflict) && ask(() -> isDecided(conflict, List.of(conflict.state())))) {
        decided.add(conflict);
      } else if (!forked.contains(conflict)) {
        stepsPerQuestion = STEPS_PER_QUESTION_AFTER_FAILURE;
      }
    }
  }

  /** The automaton without the conflicts that a few more tokens always decide. */
  public Automaton undecided() {
    return new Automaton(
        automaton.grammar(),
        automaton.states(),
        automaton.conflicts().stream().filter(conflict -> !decided.contains(conflict)).toList());
  }

  public boolean isForked(Conflict conflict) {
    return forked.contains(conflict);
  }

  /**
   * A conflict is a production's if that makes one of the moves, or takes the token after some
   * moves and not others.
   */
  private boolean isForked(Conflict conflict, Set<Production> forks) {
    for (Move move : conflict.moves()) {
      Stream<Rule> direct =
          move instanceof Move.Shift shift
              ? readings.takers(automaton.states().get(conflict.state()), shift).stream()
              : move instanceof Move.Reduce reduce ? Stream.of(reduce.rule()) : Stream.empty();
      if (direct.anyMatch(rule -> !Collections.disjoint(rule.owners(), forks))) {
        return true;
      }
    }
    return ask(
        () -> {
          Set<Set<Production>> distinct = new HashSet<>();
          for (Move move : conflict.moves()) {
            Set<Production> involved = new HashSet<>();
            readings.after(
                List.of(conflict.state()),
                move,
                conflict.lookahead(),
                rule -> involved.addAll(rule.owners()));
            involved.retainAll(forks);
            distinct.add(involved);
          }
          return distinct.size() > 1;
        });
  }

  /**
   * Whether one token can be acceptable to one reading of a deferred conflict, and the other to
   * another, within the tokens that are looked at.
   */
  public boolean canMeet(Terminal a, Terminal b) {
    return Stream.concat(decided.stream(), forked.stream())
        .anyMatch(conflict -> ask(() -> canMeet(conflict, a, b)));
  }

  private boolean canMeet(Conflict conflict, Terminal a, Terminal b) {
    Set<Rivals> seen = new LinkedHashSet<>(rivals(conflict, List.of(conflict.state())));
    List<Rivals> level = List.copyOf(seen);
    for (int tokens = 1; tokens < MAX_TOKENS; tokens++) {
      if (level.stream().anyMatch(rivals -> takes(rivals, a, b) || takes(rivals, b, a))) {
        return true;
      }
      level =
          level.stream()
              .flatMap(rivals -> shared(rivals).stream().map(token -> after(rivals, token)))
              .filter(Rivals::bothAlive)
              .filter(seen::add)
              .toList();
    }
    return false;
  }

  private boolean takes(Rivals rivals, Terminal first, Terminal second) {
    return !readings.after(rivals.one(), first).isEmpty()
        && !readings.after(rivals.other(), second).isEmpty();
  }

  /** The answer, or false if finding it takes too many steps. */
  private boolean ask(BooleanSupplier question) {
    long allowed = Math.min(stepsPerQuestion, stepsLeft);
    readings.allow(allowed);
    try {
      return question.getAsBoolean();
    } catch (Readings.Exhausted e) {
      return false;
    } finally {
      stepsLeft -= allowed - readings.stepsLeft();
    }
  }

  private boolean isDecided(Conflict conflict, List<Integer> stack) {
    if (rivals(conflict, stack).stream()
        .allMatch(rivals -> part(rivals, MAX_TOKENS - 1, new HashSet<>()))) {
      return true;
    }
    // Both readings have the same stack below, which the search has not assumed so far.
    Set<Integer> below = readings.predecessorsOf(stack.get(0));
    return stack.size() <= MAX_CONTEXT
        && !below.isEmpty()
        && below.stream()
            .allMatch(
                state ->
                    isDecided(conflict, Stream.concat(Stream.of(state), stack.stream()).toList()));
  }

  /** Each pair of the conflict's moves, after its token. */
  private List<Rivals> rivals(Conflict conflict, List<Integer> stack) {
    List<Set<List<Integer>>> outcomes =
        conflict.moves().stream()
            .map(move -> readings.after(stack, move, conflict.lookahead(), Readings.NOBODY))
            .toList();
    List<Rivals> pairs = new ArrayList<>();
    for (int i = 0; i < outcomes.size(); i++) {
      for (int j = 0; j < i; j++) {
        pairs.add(new Rivals(outcomes.get(j), outcomes.get(i)));
      }
    }
    return pairs;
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
    boolean parts =
        shared(rivals).stream().allMatch(token -> part(after(rivals, token), tokens - 1, parted));
    if (parts) {
      parted.add(List.of(rivals, tokens));
    }
    return parts;
  }

  private Set<Terminal> shared(Rivals rivals) {
    Set<Terminal> tokens = readings.candidates(rivals.one());
    tokens.retainAll(readings.candidates(rivals.other()));
    return tokens;
  }

  private Rivals after(Rivals rivals, Terminal token) {
    Set<List<Integer>> one = readings.after(rivals.one(), token);
    return new Rivals(one, one.isEmpty() ? one : readings.after(rivals.other(), token));
  }
}
