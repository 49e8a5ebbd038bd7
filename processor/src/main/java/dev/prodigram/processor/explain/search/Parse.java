package dev.prodigram.processor.explain.search;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.Recognizer;
import dev.prodigram.processor.lr.State;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;

/** A derivation, as the steps that a bottom-up parser takes. Being flat, it needs no recursion. */
public record Parse(List<Step> steps) {
  /** One step of the parser. */
  public sealed interface Step {}

  /** Takes a token. */
  public record Take(Terminal token) implements Step {}

  /** Completes a rule. */
  public record Complete(Rule rule) implements Step {}

  public List<Terminal> tokens() {
    return steps.stream()
        .filter(Take.class::isInstance)
        .map(step -> ((Take) step).token())
        .toList();
  }

  /** The sum of what each completed rule weighs. */
  public long weight(ToIntFunction<Rule> weights) {
    return steps.stream()
        .mapToLong(
            step -> step instanceof Complete complete ? weights.applyAsInt(complete.rule()) : 0)
        .sum();
  }

  /** The same steps, with another rule for each. */
  public Parse withRules(UnaryOperator<Rule> other) {
    return new Parse(
        steps.stream()
            .map(step -> step instanceof Complete it ? new Complete(other.apply(it.rule())) : step)
            .toList());
  }

  /** Whether the automaton accepts by these steps, where it may complete any copy of a rule. */
  public boolean isPossibleIn(Automaton automaton, UnaryOperator<Rule> original) {
    Iterator<Terminal> tokens = tokens().iterator();
    Terminal next = tokens.hasNext() ? tokens.next() : Terminal.END;
    Recognizer recognizer = new Recognizer(automaton);
    List<Recognizer.Stack> stacks = List.of(recognizer.start());
    for (Step step : steps) {
      List<Recognizer.Stack> moved = new ArrayList<>();
      for (Recognizer.Stack stack : stacks) {
        for (Move move : stack.top().moves().getOrDefault(next, List.of())) {
          if (step instanceof Complete it
              ? move instanceof Move.Reduce reduce
                  && original.apply(reduce.rule()).equals(it.rule())
              : move instanceof Move.Shift) {
            moved.add(recognizer.make(stack, move));
          }
        }
      }
      stacks = moved;
      if (step instanceof Take) {
        next = tokens.hasNext() ? tokens.next() : Terminal.END;
      }
    }
    return stacks.stream()
        .anyMatch(
            it ->
                it.top().moves().getOrDefault(Terminal.END, List.of()).contains(new Move.Accept()));
  }

  /** Whether the automaton has each of these steps, and then accepts. */
  public boolean isPossibleIn(Automaton automaton) {
    return replay(automaton, stack -> {}, state -> {});
  }

  /**
   * Runs the steps as far as the automaton has them.
   *
   * @param atGap sees the stack of states at the start and after each token
   * @param atToken sees the state that takes each token
   */
  boolean replay(Automaton automaton, Consumer<List<State>> atGap, Consumer<State> atToken) {
    Iterator<Terminal> tokens = tokens().iterator();
    Terminal next = tokens.hasNext() ? tokens.next() : Terminal.END;
    List<State> stack = new ArrayList<>(List.of(automaton.states().get(0)));
    atGap.accept(stack);
    for (Step step : steps) {
      State top = stack.get(stack.size() - 1);
      List<Move> moves = top.moves().getOrDefault(next, List.of());
      if (step instanceof Complete complete) {
        Rule rule = complete.rule();
        if (!moves.contains(new Move.Reduce(rule))) {
          return false;
        }
        stack.subList(stack.size() - rule.right().size(), stack.size()).clear();
        int target = requireNonNull(stack.get(stack.size() - 1).gotos().get(rule.left()));
        stack.add(automaton.states().get(target));
      } else {
        Optional<Move> shift = moves.stream().filter(Move.Shift.class::isInstance).findFirst();
        if (shift.isEmpty()) {
          return false;
        }
        atToken.accept(top);
        stack.add(automaton.states().get(((Move.Shift) shift.get()).target()));
        atGap.accept(stack);
        next = tokens.hasNext() ? tokens.next() : Terminal.END;
      }
    }
    List<Move> last = stack.get(stack.size() - 1).moves().getOrDefault(Terminal.END, List.of());
    return last.contains(new Move.Accept());
  }
}
