package dev.prodigram.processor.lr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Runs an automaton on tokens, and builds nothing. It does not advance past a conflict. */
public final class Recognizer {
  /** With conflicts left, merged states may reduce for ever on a token that cannot come next. */
  private static final int MAX_REDUCTIONS_WITH_CONFLICTS = 100_000;

  private static final int MAX_ATTEMPTS = 10_000;

  private final Automaton automaton;

  /** An immutable stack of states. Stacks share their lower parts and compare by identity. */
  public static final class Stack {
    private final State top;
    private final @Nullable Stack below;

    private Stack(State top, @Nullable Stack below) {
      this.top = top;
      this.below = below;
    }

    public State top() {
      return top;
    }
  }

  public Recognizer(Automaton automaton) {
    this.automaton = automaton;
  }

  /** The stack before the first token. */
  public Stack start() {
    return new Stack(automaton.states().get(0), null);
  }

  /** The tokens that can come next, in the order of their indices. */
  public List<Terminal> expected(Stack stack) {
    return stack.top.moves().keySet().stream()
        .filter(token -> advance(stack, token).isPresent())
        .toList();
  }

  /** The stack after the token, if it can come next. The end of input is not pushed. */
  public Optional<Stack> advance(Stack stack, Terminal token) {
    return advance(stack, token, rule -> {});
  }

  /** Also reports each reduction on the way, even if the token is then refused. */
  public Optional<Stack> advance(Stack from, Terminal token, Consumer<Rule> reductions) {
    Stack stack = from;
    for (int steps = 0;
        automaton.conflicts().isEmpty() || steps < MAX_REDUCTIONS_WITH_CONFLICTS;
        steps++) {
      List<Move> moves = stack.top.moves().getOrDefault(token, List.of());
      if (moves.size() != 1) {
        return Optional.empty();
      }
      if (!(moves.get(0) instanceof Move.Reduce reduce)) {
        return Optional.of(
            moves.get(0) instanceof Move.Shift shift ? push(stack, shift.target()) : stack);
      }
      reductions.accept(reduce.rule());
      stack = reduce(stack, reduce.rule());
    }
    return Optional.empty();
  }

  /**
   * Whether the sentence is refused whichever move is taken at each conflict. Where there are too
   * many ways to try, it is not.
   */
  public boolean refuses(List<Terminal> sentence) {
    return weights(sentence, rule -> 0, 1).filter(List::isEmpty).isPresent();
  }

  /**
   * Whether the heaviest parse of the sentence has an equal. Where there are too many ways to try,
   * it has.
   */
  public boolean ties(List<Terminal> sentence, ToIntFunction<Rule> weight) {
    return weights(sentence, weight, Integer.MAX_VALUE)
        .map(all -> !all.isEmpty() && Collections.frequency(all, Collections.max(all)) > 1)
        .orElse(true);
  }

  /** The weight of each parse, up to that many; or nothing if there are too many ways to try. */
  private Optional<List<Long>> weights(
      List<Terminal> sentence, ToIntFunction<Rule> weight, int most) {
    record Attempt(Stack stack, int taken, long weight) {}
    List<Long> weights = new ArrayList<>();
    Deque<Attempt> open = new ArrayDeque<>(List.of(new Attempt(start(), 0, 0)));
    for (int steps = 0; !open.isEmpty() && weights.size() < most; steps++) {
      if (steps == MAX_ATTEMPTS) {
        return Optional.empty();
      }
      Attempt at = open.pop();
      Terminal token = at.taken() < sentence.size() ? sentence.get(at.taken()) : Terminal.END;
      for (Move move : at.stack().top.moves().getOrDefault(token, List.of())) {
        if (move instanceof Move.Shift) {
          open.push(new Attempt(make(at.stack(), move), at.taken() + 1, at.weight()));
        } else if (move instanceof Move.Reduce reduce) {
          long sum = at.weight() + weight.applyAsInt(reduce.rule());
          open.push(new Attempt(make(at.stack(), move), at.taken(), sum));
        } else {
          weights.add(at.weight());
        }
      }
    }
    return Optional.of(weights);
  }

  /** The stack after one move of its top state. */
  public Stack make(Stack stack, Move move) {
    if (move instanceof Move.Reduce reduce) {
      return reduce(stack, reduce.rule());
    }
    return move instanceof Move.Shift shift ? push(stack, shift.target()) : stack;
  }

  private Stack reduce(Stack from, Rule rule) {
    Stack stack = from;
    for (int count = rule.right().size(); count > 0; count--) {
      stack = requireNonNull(stack.below);
    }
    return push(stack, requireNonNull(stack.top.gotos().get(rule.left())));
  }

  private Stack push(Stack stack, int state) {
    return new Stack(automaton.states().get(state), stack);
  }
}
