package dev.prodigram.processor.explain;

import static java.util.Objects.requireNonNull;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lookahead.Resolution;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.OperatorLevels;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Checks that a change only adds to what the user has decided. */
final class DeclaredChoices {
  private DeclaredChoices() {}

  /** Whether levels keep their order, settled moves stay, and every production keeps a use. */
  static boolean areKept(Resolution before, Resolution after) {
    boolean keepsOperands = !before.isSpecialized() || after.isSpecialized();
    return keepsOperands
        && (before.written().choices().equals(after.written().choices())
            || (keepsLevels(before.written(), after.written())
                && addsNoMove(before.asWritten(), after.asWritten())
                && completed(after.automaton()).containsAll(completed(before.automaton()))));
  }

  /**
   * Rules that shared a level must still share one, and those that did not must keep their order.
   */
  private static boolean keepsLevels(Grammar before, Grammar after) {
    OperatorLevels old = new OperatorLevels(before);
    OperatorLevels now = new OperatorLevels(after);
    for (int table = 0; table < before.choices().tables().size(); table++) {
      Map<Integer, Integer> moved = new TreeMap<>();
      for (Rule rule : before.rules()) {
        OptionalInt from = old.level(table, rule);
        int to = now.level(table, rule).orElse(-1);
        if (from.isPresent()
            && old.isOperator(rule)
            && (to < 0 || moved.computeIfAbsent(from.getAsInt(), level -> to) != to)) {
          return false;
        }
      }
      if (!List.copyOf(moved.values()).equals(List.copyOf(new TreeSet<>(moved.values())))) {
        return false;
      }
    }
    return true;
  }

  /** Walks both automata in step. A move that is new is one that a choice had ruled out. */
  private static boolean addsNoMove(Automaton before, Automaton after) {
    Set<List<Integer>> seen = new HashSet<>();
    Deque<List<Integer>> work = new ArrayDeque<>(List.of(List.of(0, 0)));
    while (!work.isEmpty()) {
      List<Integer> pair = work.remove();
      if (!seen.add(pair)) {
        continue;
      }
      State old = before.states().get(pair.get(0));
      State now = after.states().get(pair.get(1));
      now.gotos()
          .forEach((type, to) -> work.add(List.of(requireNonNull(old.gotos().get(type)), to)));
      for (Map.Entry<Terminal, List<Move>> entry : now.moves().entrySet()) {
        List<Move> had = old.moves().getOrDefault(entry.getKey(), List.of());
        for (Move move : entry.getValue()) {
          if (move instanceof Move.Shift shift) {
            if (had.isEmpty() || !(had.get(0) instanceof Move.Shift earlier)) {
              return false;
            }
            work.add(List.of(earlier.target(), shift.target()));
          } else if (!had.contains(move)
              && (!had.isEmpty() || isRefused(before, old, entry.getKey()))) {
            // Merged states reduce on tokens that cannot come, so a move on a new one proves
            // nothing.
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Whether a {@code nonassoc} level has made the token an error. */
  private static boolean isRefused(Automaton automaton, State state, Terminal token) {
    return automaton.overrulings().stream()
        .anyMatch(it -> it.state() == state.index() && it.token().equals(token));
  }

  private static Set<Production> completed(Automaton automaton) {
    Set<Production> completed = new HashSet<>();
    for (State state : automaton.states()) {
      for (List<Move> moves : state.moves().values()) {
        for (Move move : moves) {
          if (move instanceof Move.Reduce reduce) {
            completed.add(reduce.rule().production());
          }
        }
      }
    }
    return completed;
  }
}
