package dev.prodigram.processor.explain.search;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Looks for a sentence that one automaton accepts and another refuses. It reads all short sentences
 * of the first, and keeps every stack that the second can have after the same tokens.
 */
final class DifferenceSearch {
  /** Rules that derive nothing can stack up without end. */
  private static final int MAX_STACKS = 200;

  private static final int UNKNOWN = -1;

  private final Automaton other;
  private final Budget budget;

  /** The sets of the other's stacks. A pair's group is an index here. */
  private final List<Set<List<Integer>>> sets = new ArrayList<>();

  private final Map<Set<List<Integer>>, Integer> indices = new HashMap<>();
  private final Map<List<Integer>, Integer> successors = new HashMap<>();

  private DifferenceSearch(Automaton other, Budget budget) {
    this.other = other;
    this.budget = budget;
  }

  static Optional<Text> find(Terrain terrain, Scribe scribe, Automaton other, Budget budget) {
    return new DifferenceSearch(other, budget).run(terrain, scribe);
  }

  private Optional<Text> run(Terrain terrain, Scribe scribe) {
    Stepper stepper = new Stepper(terrain, false);
    Frontier frontier = new Frontier(budget, 1);
    int refused = index(Set.of());
    frontier.add(Pair.alone(stepper.bottom(0), index(Set.of(List.of(0))), Trail.EMPTY));
    for (Pair pair = frontier.next(); pair != null; pair = frontier.next()) {
      if (pair.accepts() && after(pair.group(), Terminal.END) == refused) {
        Optional<Text> text =
            terrain
                .parse(pair.trail(), true, budget)
                .flatMap(it -> scribe.write(List.of(it), budget));
        if (text.isPresent()) {
          return text;
        }
      }
      boolean takes = pair.isWaiting();
      stepper.step(
          pair, next -> (takes ? followed(next) : Optional.of(next)).ifPresent(frontier::add));
    }
    return Optional.empty();
  }

  /** The pair that has just taken a token, once the other automaton has taken it too. */
  private Optional<Pair> followed(Pair pair) {
    int group = after(pair.group(), (Terminal) pair.first().stack().top.entrance());
    return group == UNKNOWN
        ? Optional.empty()
        : Optional.of(
            new Pair(pair.first(), pair.second(), pair.next(), pair.length(), group, pair.trail()));
  }

  private int after(int set, Terminal token) {
    return successors.computeIfAbsent(
        List.of(set, token.index()), key -> take(sets.get(set), token));
  }

  private int take(Set<List<Integer>> stacks, Terminal token) {
    Set<List<Integer>> taken = new HashSet<>();
    Set<List<Integer>> seen = new HashSet<>(stacks);
    Deque<List<Integer>> work = new ArrayDeque<>(stacks);
    while (!work.isEmpty() && seen.size() <= MAX_STACKS) {
      List<Integer> stack = work.remove();
      budget.spend(1);
      for (Move move : top(stack).moves().getOrDefault(token, List.of())) {
        if (move instanceof Move.Reduce reduce) {
          List<Integer> rest = stack.subList(0, stack.size() - reduce.rule().right().size());
          List<Integer> next =
              push(rest, requireNonNull(top(rest).gotos().get(reduce.rule().left())));
          if (seen.add(next)) {
            work.add(next);
          }
        } else {
          taken.add(move instanceof Move.Shift shift ? push(stack, shift.target()) : stack);
        }
      }
    }
    return work.isEmpty() ? index(taken) : UNKNOWN;
  }

  private State top(List<Integer> stack) {
    return other.states().get(stack.get(stack.size() - 1));
  }

  private static List<Integer> push(List<Integer> stack, int state) {
    List<Integer> longer = new ArrayList<>(stack);
    longer.add(state);
    return longer;
  }

  private int index(Set<List<Integer>> stacks) {
    return indices.computeIfAbsent(
        stacks,
        unused -> {
          sets.add(stacks);
          return sets.size() - 1;
        });
  }
}
