package dev.prodigram.processor.lookahead;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Runs one reading of a conflict on stacks of which only the top is known. Where a reduction goes
 * below that, every state that could lie there is tried (Bermudez and Schimpf, "Practical Arbitrary
 * Lookahead LR Parsing").
 */
final class Readings {
  /** The search has used up its steps. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  /** What is left of a stack once the input is accepted. */
  private static final List<Integer> ACCEPTED = List.of();

  /** For a caller that has no use for the rules involved, which are then not looked for. */
  static final Consumer<Rule> NOBODY = rule -> {};

  private static final int MAX_KNOWN_STATES = 40;

  private final Automaton automaton;
  private final List<Set<Integer>> predecessors;
  private final Map<List<Integer>, Set<Integer>> ancestors = new HashMap<>();
  private long steps;

  Readings(Automaton automaton) {
    this.automaton = automaton;
    predecessors = automaton.predecessors();
  }

  /** Sets how many steps may be taken from now on. */
  void allow(long allowed) {
    steps = allowed;
  }

  long stepsLeft() {
    return Math.max(0, steps);
  }

  Set<Integer> predecessorsOf(int state) {
    return predecessors.get(state);
  }

  /**
   * The stacks after a first move and the rest of what the token causes. Each rule that is reduced,
   * or that takes the token, is reported.
   */
  Set<List<Integer>> after(
      List<Integer> stack, Move first, Terminal token, Consumer<Rule> involved) {
    Set<List<Integer>> shifted = new LinkedHashSet<>();
    Set<List<Integer>> reduced = new LinkedHashSet<>();
    make(stack, first, shifted, reduced::add, involved);
    close(reduced, token, shifted, involved);
    return shifted;
  }

  /** The stacks after all that the token causes. */
  Set<List<Integer>> after(Set<List<Integer>> stacks, Terminal token) {
    Set<List<Integer>> shifted = new LinkedHashSet<>();
    close(stacks, token, shifted, NOBODY);
    return shifted;
  }

  /** The tokens for which some of the stacks have a move. */
  Set<Terminal> candidates(Set<List<Integer>> stacks) {
    Set<Terminal> tokens = new LinkedHashSet<>();
    stacks.stream()
        .filter(stack -> !stack.isEmpty())
        .map(this::top)
        .map(State::index)
        .distinct()
        .forEach(state -> tokens.addAll(automaton.states().get(state).moves().keySet()));
    return tokens;
  }

  private void close(
      Set<List<Integer>> stacks,
      Terminal token,
      Set<List<Integer>> shifted,
      Consumer<Rule> involved) {
    Set<List<Integer>> seen = new HashSet<>(stacks);
    Deque<List<Integer>> pending = new ArrayDeque<>(stacks);
    while (!pending.isEmpty()) {
      List<Integer> stack = pending.remove();
      for (Move move :
          stack.isEmpty() ? List.<Move>of() : top(stack).moves().getOrDefault(token, List.of())) {
        make(
            stack,
            move,
            shifted,
            next -> {
              if (top(next).moves().containsKey(token) && seen.add(next)) {
                pending.add(next);
              }
            },
            involved);
      }
    }
  }

  private void make(
      List<Integer> stack,
      Move move,
      Set<List<Integer>> shifted,
      Consumer<List<Integer>> reduced,
      Consumer<Rule> involved) {
    if (move instanceof Move.Shift shift) {
      shifted.add(push(stack, shift.target()));
      if (involved != NOBODY) {
        takers(top(stack), shift).forEach(involved);
      }
    } else if (move instanceof Move.Reduce reduce) {
      Rule rule = reduce.rule();
      involved.accept(rule);
      int kept = stack.size() - rule.right().size();
      List<List<Integer>> bases =
          kept > 0
              ? List.of(stack.subList(0, kept))
              : ancestorsOf(stack.get(0), 1 - kept).stream().map(List::of).toList();
      for (List<Integer> base : bases) {
        Integer target = top(base).gotos().get(rule.left());
        if (target != null) {
          reduced.accept(push(base, target));
        }
      }
    } else {
      shifted.add(ACCEPTED);
    }
  }

  /** The rules that take a token, themselves or through a part that begins with it. */
  Set<Rule> takers(State from, Move.Shift shift) {
    Set<Rule> takers = new LinkedHashSet<>();
    Set<Nonterminal> begun = new HashSet<>();
    Deque<Integer> targets = new ArrayDeque<>(List.of(shift.target()));
    while (!targets.isEmpty()) {
      for (Item item : automaton.states().get(targets.remove()).kernel()) {
        takers.add(item.rule());
        if (item.dot() == 1 && begun.add(item.rule().left())) {
          targets.add(requireNonNull(from.gotos().get(item.rule().left())));
        }
      }
    }
    return takers;
  }

  private Set<Integer> ancestorsOf(int state, int distance) {
    return ancestors.computeIfAbsent(
        List.of(state, distance),
        key -> {
          Set<Integer> found = Set.of(state);
          for (int i = 0; i < distance; i++) {
            found =
                found.stream()
                    .flatMap(each -> predecessors.get(each).stream())
                    .collect(Collectors.toCollection(TreeSet::new));
          }
          return found;
        });
  }

  /** Forgetting the bottom of a long stack only lets more through, and keeps the stacks finite. */
  private List<Integer> push(List<Integer> stack, int state) {
    if (--steps < 0) {
      throw new Exhausted();
    }
    List<Integer> pushed =
        new ArrayList<>(stack.subList(Math.max(0, stack.size() - MAX_KNOWN_STATES), stack.size()));
    pushed.add(state);
    return pushed;
  }

  private State top(List<Integer> stack) {
    return automaton.states().get(stack.get(stack.size() - 1));
  }
}
