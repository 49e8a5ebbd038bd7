package dev.prodigram.processor.explain;

import dev.prodigram.processor.explain.search.Parse;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A plain nondeterministic LR parser, which tries every move and shares nothing with the searches.
 */
final class Runs {
  private record Run(List<Integer> stack, List<Parse.Step> steps, int at) {}

  private Runs() {}

  /** Whether the automaton accepts the parse's tokens with exactly the parse's steps. */
  static boolean has(Automaton automaton, Parse parse) {
    List<Run> runs = List.of(new Run(List.of(0), List.of(), 0));
    for (Parse.Step step : parse.steps()) {
      runs =
          runs.stream()
              .flatMap(run -> successors(automaton, run, parse.tokens()).stream())
              .filter(run -> run.steps().get(run.steps().size() - 1).equals(step))
              .toList();
    }
    return runs.stream().anyMatch(run -> accepts(automaton, run, parse.tokens()));
  }

  /** Whether that many parses turn up within a few hundred moves. */
  static boolean showsParses(Automaton automaton, List<Terminal> sentence, int count) {
    Deque<Run> open = new ArrayDeque<>(List.of(new Run(List.of(0), List.of(), 0)));
    int parses = 0;
    for (int moves = 0; moves < 300 && parses < count && !open.isEmpty(); moves++) {
      Run run = open.remove();
      parses += accepts(automaton, run, sentence) ? 1 : 0;
      open.addAll(successors(automaton, run, sentence));
    }
    return parses == count;
  }

  private static boolean accepts(Automaton automaton, Run run, List<Terminal> sentence) {
    return moves(automaton, run, sentence).contains(new Move.Accept());
  }

  private static List<Move> moves(Automaton automaton, Run run, List<Terminal> sentence) {
    State top = automaton.states().get(run.stack().get(run.stack().size() - 1));
    Terminal next = run.at() < sentence.size() ? sentence.get(run.at()) : Terminal.END;
    return top.moves().getOrDefault(next, List.of());
  }

  private static List<Run> successors(Automaton automaton, Run run, List<Terminal> sentence) {
    List<Run> successors = new ArrayList<>();
    for (Move move : moves(automaton, run, sentence)) {
      List<Integer> stack = new ArrayList<>(run.stack());
      List<Parse.Step> steps = new ArrayList<>(run.steps());
      if (move instanceof Move.Shift shift) {
        stack.add(shift.target());
        steps.add(new Parse.Take(sentence.get(run.at())));
        successors.add(new Run(stack, steps, run.at() + 1));
      } else if (move instanceof Move.Reduce reduce) {
        Rule rule = reduce.rule();
        stack.subList(stack.size() - rule.right().size(), stack.size()).clear();
        stack.add(automaton.states().get(stack.get(stack.size() - 1)).gotos().get(rule.left()));
        steps.add(new Parse.Complete(rule));
        successors.add(new Run(stack, steps, run.at()));
      }
    }
    return successors;
  }
}
