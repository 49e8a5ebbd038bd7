package dev.prodigram.processor.misread;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * One token's place in a sentence.
 *
 * @param takers for each token that the lexer tries there, a state that would shift it
 */
record Slot(Terminal token, Map<Terminal, State> takers) {
  private static final int MAX_STACKS = 200;

  /** The slots of a sentence and of its end; none if declared choices rule it out. */
  static Optional<List<Slot>> of(Automaton automaton, List<Terminal> sentence) {
    List<Slot> slots = new ArrayList<>();
    Set<List<Integer>> stacks = Set.of(List.of(0));
    for (int i = 0; i <= sentence.size(); i++) {
      Terminal next = i < sentence.size() ? sentence.get(i) : Terminal.END;
      Map<Terminal, State> takers = new LinkedHashMap<>();
      Set<List<Integer>> after = new LinkedHashSet<>();
      for (List<Integer> stack : stacks) {
        for (Terminal token : top(automaton, stack).moves().keySet()) {
          take(automaton, stack, token, takers, token.equals(next) ? after : new HashSet<>());
        }
      }
      if (!takers.containsKey(next) || after.size() > MAX_STACKS) {
        return Optional.empty();
      }
      slots.add(new Slot(next, takers));
      stacks = after;
    }
    return Optional.of(slots);
  }

  /** Follows every move, so that forks and further lookahead need no care. */
  private static void take(
      Automaton automaton,
      List<Integer> from,
      Terminal token,
      Map<Terminal, State> takers,
      Set<List<Integer>> after) {
    Deque<List<Integer>> pending = new ArrayDeque<>(List.of(from));
    for (int steps = 0; !pending.isEmpty() && steps < MAX_STACKS; steps++) {
      List<Integer> stack = pending.remove();
      for (Move move : top(automaton, stack).moves().getOrDefault(token, List.of())) {
        if (move instanceof Move.Reduce reduce) {
          List<Integer> below = stack.subList(0, stack.size() - reduce.rule().right().size());
          Integer target = top(automaton, below).gotos().get(reduce.rule().left());
          pending.add(pushed(below, requireNonNull(target)));
        } else {
          takers.putIfAbsent(token, top(automaton, stack));
          after.add(move instanceof Move.Shift shift ? pushed(stack, shift.target()) : stack);
        }
      }
    }
  }

  private static State top(Automaton automaton, List<Integer> stack) {
    return automaton.states().get(stack.get(stack.size() - 1));
  }

  private static List<Integer> pushed(List<Integer> stack, int state) {
    List<Integer> higher = new ArrayList<>(stack);
    higher.add(state);
    return higher;
  }

  /** The production between whose parts the token stands, if there is just one. */
  Optional<Production> production() {
    return production(token);
  }

  private Optional<Production> production(Terminal next) {
    List<Production> productions =
        requireNonNull(takers.get(next)).kernel().stream()
            .filter(item -> !item.isComplete())
            .map(item -> item.rule().production())
            .distinct()
            .toList();
    return productions.size() == 1 && !next.equals(Terminal.END)
        ? Optional.of(productions.get(0))
        : Optional.empty();
  }

  /** Whether a token must follow with nothing skipped, if these productions had {@code @NoSkip}. */
  boolean isGlued(Terminal next, Set<Production> noSkip) {
    return requireNonNull(takers.get(next)).glued().contains(next)
        || production(next).filter(noSkip::contains).isPresent();
  }
}
