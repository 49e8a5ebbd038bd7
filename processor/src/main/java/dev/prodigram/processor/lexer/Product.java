package dev.prodigram.processor.lexer;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Runs automata side by side over all texts, shortest and most readable first. A position is the
 * list of their states. The leading automata must all stay alive; the others only watch.
 */
final class Product {
  /** How a search ended: with a text, with proof that there is none, or at its limit. */
  record Result(Optional<String> text, boolean gaveUp) {
    /** Whether a text was found or may exist. */
    boolean isPossible() {
      return text.isPresent() || gaveUp;
    }
  }

  private record Move(CodePoints label, List<Integer> target) {}

  private record Visit(List<Integer> position, int previous, int codePoint) {}

  private static final int MAX_STEPS = 10_000_000;
  private static final int STEPS_PER_MOVE = 40;

  private final List<Dfa> automata = new ArrayList<>();
  private final int leaders;
  private long steps;

  Product(List<Dfa> leading, List<Dfa> watching) {
    automata.addAll(leading);
    automata.addAll(watching);
    leaders = leading.size();
  }

  /** The first text that leads to a goal. */
  Result find(Predicate<List<Integer>> goal) {
    return find(Collections.nCopies(automata.size(), 0), goal);
  }

  Result find(List<Integer> start, Predicate<List<Integer>> goal) {
    List<Visit> visits = new ArrayList<>(List.of(new Visit(start, -1, 0)));
    Set<List<Integer>> seen = new HashSet<>(Set.of(start));
    for (int index = 0; index < visits.size(); index++) {
      List<Integer> position = visits.get(index).position();
      if (goal.test(position)) {
        return new Result(Optional.of(textOf(visits, index)), false);
      } else if (steps > MAX_STEPS) {
        return new Result(Optional.empty(), true);
      }
      List<Visit> next = new ArrayList<>();
      for (Move move : moves(position)) {
        if (seen.add(move.target())) {
          next.add(new Visit(move.target(), index, Readability.best(move.label(), 1).get(0)));
        }
      }
      next.sort(Comparator.comparingInt(visit -> Readability.rank(visit.codePoint())));
      visits.addAll(next);
    }
    return new Result(Optional.empty(), false);
  }

  /** An automaton, not minimal, of the texts that lead to a goal; none if it is too large. */
  Optional<Dfa> toAutomaton(Predicate<List<Integer>> goal) {
    List<List<Integer>> positions = new ArrayList<>();
    positions.add(Collections.nCopies(automata.size(), 0));
    Map<List<Integer>, Integer> numbers = new HashMap<>(Map.of(positions.get(0), 0));
    List<Dfa.State> states = new ArrayList<>();
    while (states.size() < positions.size() && steps <= MAX_STEPS) {
      List<Integer> position = positions.get(states.size());
      List<Dfa.Edge> edges = new ArrayList<>();
      for (Move move : moves(position)) {
        int target = numbers.computeIfAbsent(move.target(), key -> positions.size());
        if (target == positions.size()) {
          positions.add(move.target());
        }
        edges.add(new Dfa.Edge(move.label(), target));
      }
      states.add(new Dfa.State(goal.test(position), edges));
    }
    return states.size() == positions.size() ? Optional.of(new Dfa(states)) : Optional.empty();
  }

  private List<Move> moves(List<Integer> position) {
    List<Move> moves = List.of(new Move(CodePoints.ALL, List.of()));
    for (int i = 0; i < automata.size(); i++) {
      int state = position.get(i);
      List<Dfa.Edge> edges =
          state == Dfa.DEAD ? List.of() : automata.get(i).states().get(state).edges();
      List<Move> refined = new ArrayList<>();
      for (Move move : moves) {
        List<CodePoints.Range> taken = new ArrayList<>();
        for (Dfa.Edge edge : edges) {
          CodePoints shared = move.label().intersect(edge.label());
          steps += Math.min(move.label().ranges().size(), edge.label().ranges().size());
          taken.addAll(shared.ranges());
          extend(move, shared, edge.target(), refined);
        }
        if (i >= leaders) {
          CodePoints rest =
              taken.isEmpty() ? move.label() : move.label().minus(CodePoints.of(taken));
          extend(move, rest, Dfa.DEAD, refined);
        }
      }
      moves = refined;
    }
    return moves;
  }

  private void extend(Move move, CodePoints label, int state, List<Move> moves) {
    if (!label.isEmpty()) {
      List<Integer> target = new ArrayList<>(move.target());
      target.add(state);
      moves.add(new Move(label, target));
      steps += STEPS_PER_MOVE + target.size() + label.ranges().size();
    }
  }

  private static String textOf(List<Visit> visits, int last) {
    Deque<Integer> codePoints = new ArrayDeque<>();
    for (Visit visit = visits.get(last); visit.previous() >= 0; ) {
      codePoints.push(visit.codePoint());
      visit = visits.get(visit.previous());
    }
    StringBuilder text = new StringBuilder();
    codePoints.forEach(text::appendCodePoint);
    return text.toString();
  }
}
