package dev.prodigram.processor.lookahead;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Item;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Runs one reading of a conflict on stacks of which only the top is known. Where a reduction goes
 * below that, every state that could lie there is tried (Bermudez and Schimpf, "Practical Arbitrary
 * Lookahead LR Parsing").
 */
final class Readings {
  /** Sees each move, and the state that makes it. */
  interface Witness {
    Witness NOBODY = (state, move) -> {};

    void see(State state, Move move);
  }

  private final Automaton automaton;
  private final Budget budget;
  private final List<Set<Integer>> predecessors;
  private final Map<List<Integer>, Set<Integer>> ancestors = new HashMap<>();

  Readings(Automaton automaton, Budget budget) {
    this.automaton = automaton;
    this.budget = budget;
    predecessors = automaton.predecessors();
  }

  Set<Integer> predecessorsOf(int state) {
    return predecessors.get(state);
  }

  /** The stacks after a first move and the rest of what the token causes. */
  Set<Stack> after(Stack stack, Move first, Terminal token, Witness witness) {
    Run run = new Run(token, witness);
    run.make(stack, first);
    return run.finish();
  }

  /** The stacks after all that the token causes. */
  Set<Stack> after(Set<Stack> stacks, Terminal token) {
    Run run = new Run(token, Witness.NOBODY);
    for (Stack stack : stacks) {
      if (!stack.equals(Stack.ACCEPTED)) {
        run.reach(stack);
      }
    }
    return run.finish();
  }

  /** The stacks once an item of the top state has been read to its end and reduced. */
  Set<Stack> completing(Stack stack, Item item) {
    int length = item.dot();
    if (length < stack.size()) {
      return Set.of(stack.replace(length, goTo(stack.peek(length), item.rule())));
    }
    Set<Stack> stacks = new LinkedHashSet<>();
    for (int below : ancestorsOf(stack.bottom(), length - stack.size() + 1)) {
      stacks.add(Stack.of(below, goTo(below, item.rule())));
    }
    return stacks;
  }

  private int goTo(int state, Rule rule) {
    budget.step();
    return requireNonNull(state(state).gotos().get(rule.left()));
  }

  /** The tokens for which some of the stacks have a move. */
  Set<Terminal> candidates(Set<Stack> stacks) {
    Set<Terminal> tokens = new LinkedHashSet<>();
    BitSet tops = new BitSet();
    for (Stack stack : stacks) {
      if (!stack.equals(Stack.ACCEPTED) && !tops.get(stack.peek(0))) {
        tops.set(stack.peek(0));
        tokens.addAll(state(stack.peek(0)).moves().keySet());
      }
    }
    return tokens;
  }

  private Set<Integer> ancestorsOf(int state, int distance) {
    return ancestors.computeIfAbsent(
        List.of(state, distance),
        key -> {
          Set<Integer> found = Set.of(state);
          for (int i = 0; i < distance; i++) {
            Set<Integer> earlier = new LinkedHashSet<>();
            found.forEach(each -> earlier.addAll(predecessors.get(each)));
            found = earlier;
          }
          return found;
        });
  }

  private State state(int index) {
    return automaton.states().get(index);
  }

  /** The moves that one token causes. */
  private final class Run {
    private final Terminal token;
    private final Witness witness;
    private final Set<Stack> shifted = new LinkedHashSet<>();
    private final Set<Stack> seen = new HashSet<>();
    private final Deque<Stack> pending = new ArrayDeque<>();

    Run(Terminal token, Witness witness) {
      this.token = token;
      this.witness = witness;
    }

    void reach(Stack stack) {
      if (state(stack.peek(0)).moves().containsKey(token) && seen.add(stack)) {
        pending.add(stack);
      }
    }

    Set<Stack> finish() {
      while (!pending.isEmpty()) {
        Stack stack = pending.remove();
        for (Move move : requireNonNull(state(stack.peek(0)).moves().get(token))) {
          make(stack, move);
        }
      }
      return shifted;
    }

    void make(Stack stack, Move move) {
      witness.see(state(stack.peek(0)), move);
      if (move instanceof Move.Shift shift) {
        budget.step();
        shifted.add(stack.replace(0, shift.target()));
      } else if (move instanceof Move.Reduce reduce) {
        completing(stack, new Item(reduce.rule(), reduce.rule().right().size()))
            .forEach(this::reach);
      } else {
        shifted.add(Stack.ACCEPTED);
      }
    }
  }
}
