package dev.prodigram.processor.emit;

import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** Counts parses the plain way: each reading has a stack of its own and reads its own tokens. */
final class SeparateReadings {
  private static final int MAX_STEPS = 1_500;

  private final Automaton automaton;
  private final List<Terminal> longestFirst;
  private int steps;

  private SeparateReadings(Automaton automaton) {
    this.automaton = automaton;
    this.longestFirst =
        automaton.grammar().terminals().stream()
            .sorted(Comparator.comparingInt(token -> -spelling(token).length()))
            .toList();
  }

  /** Nothing if it takes too long, as it does where empty rules can pile up. */
  static OptionalInt parses(Automaton automaton, String text) {
    SeparateReadings readings = new SeparateReadings(automaton);
    int count = readings.count(List.of(0), text);
    return readings.steps > MAX_STEPS ? OptionalInt.empty() : OptionalInt.of(count);
  }

  private int count(List<Integer> stack, String rest) {
    if (rest.isEmpty()) {
      return after(stack, Terminal.END).size();
    }
    for (Terminal token : longestFirst) {
      String spelling = spelling(token);
      List<List<Integer>> stacks =
          !spelling.isEmpty() && rest.startsWith(spelling) ? after(stack, token) : List.of();
      if (!stacks.isEmpty()) {
        return stacks.stream().mapToInt(it -> count(it, rest.substring(spelling.length()))).sum();
      }
    }
    return 0;
  }

  private List<List<Integer>> after(List<Integer> stack, Terminal token) {
    List<List<Integer>> stacks = new ArrayList<>();
    int top = stack.get(stack.size() - 1);
    for (Move move : automaton.states().get(top).moves().getOrDefault(token, List.of())) {
      if (++steps > MAX_STEPS) {
        break;
      }
      List<Integer> next = new ArrayList<>(stack);
      if (move instanceof Move.Reduce reduce) {
        next.subList(next.size() - reduce.rule().right().size(), next.size()).clear();
        int below = next.get(next.size() - 1);
        next.add(automaton.states().get(below).gotos().get(reduce.rule().left()));
        stacks.addAll(after(next, token));
      } else {
        next.add(move instanceof Move.Shift shift ? shift.target() : top);
        stacks.add(next);
      }
    }
    return stacks;
  }

  private static String spelling(Terminal token) {
    return token.equals(Terminal.END) ? "" : token.name().replace("'", "");
  }
}
