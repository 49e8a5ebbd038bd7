package dev.prodigram.cli.export;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.Move;
import dev.prodigram.processor.lr.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A place where two automata of the same rules make different moves.
 *
 * @param meant the moves of the grammar's own automaton
 * @param made those of the other
 */
record Disagreement(Terminal token, List<Move> meant, List<Move> made) {
  /** Walks both automata in step, and compares them wherever both know the token. */
  static List<Disagreement> between(Automaton own, Automaton other) {
    List<Disagreement> found = new ArrayList<>();
    Set<List<Integer>> seen = new HashSet<>(Set.of(List.of(0, 0)));
    Deque<List<Integer>> work = new ArrayDeque<>(seen);
    while (!work.isEmpty()) {
      List<Integer> pair = work.remove();
      State mine = own.states().get(pair.get(0));
      State theirs = other.states().get(pair.get(1));
      List<List<Integer>> next = new ArrayList<>();
      mine.gotos()
          .forEach(
              (symbol, target) ->
                  Optional.ofNullable(theirs.gotos().get(symbol))
                      .ifPresent(it -> next.add(List.of(target, it))));
      theirs
          .moves()
          .forEach(
              (token, made) -> {
                List<Move> meant = mine.moves().getOrDefault(token, List.of());
                if (differ(meant, made)) {
                  found.add(new Disagreement(token, meant, made));
                }
                if (shifts(meant) && shifts(made)) {
                  next.add(List.of(target(meant), target(made)));
                }
              });
      next.stream().filter(seen::add).forEach(work::add);
    }
    return found;
  }

  /** Merged states reduce on tokens that cannot follow, so reductions against nothing are alike. */
  private static boolean differ(List<Move> meant, List<Move> made) {
    if (meant.isEmpty() || made.isEmpty()) {
      return shifts(meant) || shifts(made);
    }
    return shifts(meant) != shifts(made) || !reduced(meant).equals(reduced(made));
  }

  static boolean shifts(List<Move> moves) {
    return !moves.isEmpty() && moves.get(0) instanceof Move.Shift;
  }

  static List<Rule> reduced(List<Move> moves) {
    return moves.stream()
        .flatMap(move -> move instanceof Move.Reduce it ? Stream.of(it.rule()) : Stream.empty())
        .toList();
  }

  private static int target(List<Move> moves) {
    return ((Move.Shift) moves.get(0)).target();
  }
}
