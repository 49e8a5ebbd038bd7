package dev.prodigram.cli.export;

import dev.prodigram.processor.regex.Dfa;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Turns an automaton back into an expression, by Brzozowski and McCluskey's state elimination.
 * Going through the automaton spares each format Java's flags, classes and escapes.
 *
 * <p>Paths through the state being removed come before those that avoid it. A path that avoids it
 * cannot extend one that does not, so a backtracking matcher finds the longest match first.
 */
public final class StateElimination {
  private static final int MAX_STATES = 500;
  private static final long MAX_SIZE = 20_000;

  /** A label, and how many ranges of characters it spells out. */
  private record Label(Shape shape, long size) {}

  private final List<SortedMap<Integer, Label>> edges = new ArrayList<>();

  private StateElimination() {}

  /** The automaton's language. Nothing if that is too large. */
  static Optional<Shape> of(Dfa dfa) {
    return dfa.states().size() > MAX_STATES ? Optional.empty() : new StateElimination().run(dfa);
  }

  /** The automaton's language as a regex that Java reads too, and that is one branch there. */
  public static Optional<String> regex(Dfa dfa) {
    return of(dfa)
        .map(
            it ->
                (it instanceof Shape.Choice ? "(?:%s)" : "%s")
                    .formatted(Dialect.ONIGURUMA.regex(it)));
  }

  private Optional<Shape> run(Dfa dfa) {
    int entry = dfa.states().size();
    int exit = entry + 1;
    for (Dfa.State state : dfa.states()) {
      SortedMap<Integer, Label> out = new TreeMap<>();
      if (state.accepting()) {
        out.put(exit, new Label(Shape.empty(), 0));
      }
      for (Dfa.Edge edge : state.edges()) {
        out.put(
            edge.target(), new Label(new Shape.Chars(edge.label()), edge.label().ranges().size()));
      }
      edges.add(out);
    }
    edges.add(new TreeMap<>(Map.of(0, new Label(Shape.empty(), 0))));
    List<Integer> left = new ArrayList<>(IntStream.range(0, entry).boxed().toList());
    Collections.reverse(left);
    while (!left.isEmpty()) {
      long[] ways = new long[exit + 1];
      edges.forEach(out -> out.keySet().forEach(target -> ways[target]++));
      Integer cheapest = Collections.min(left, Comparator.comparingLong(it -> cost(it, ways[it])));
      left.remove(cheapest);
      if (!remove(cheapest)) {
        return Optional.empty();
      }
    }
    return Optional.ofNullable(edges.get(entry).get(exit)).map(Label::shape);
  }

  /** How many labels removing the state makes. */
  private long cost(int state, long ways) {
    int loops = edges.get(state).containsKey(state) ? 1 : 0;
    return (ways - loops) * (edges.get(state).size() - loops);
  }

  private boolean remove(int state) {
    SortedMap<Integer, Label> onward = edges.set(state, new TreeMap<>());
    Label loop = Objects.requireNonNullElse(onward.remove(state), new Label(Shape.empty(), 0));
    for (SortedMap<Integer, Label> out : edges) {
      Label in = out.remove(state);
      if (in == null) {
        continue;
      }
      for (Map.Entry<Integer, Label> next : onward.entrySet()) {
        Shape through =
            Shape.sequence(in.shape(), Shape.star(loop.shape()), next.getValue().shape());
        long size = in.size() + loop.size() + next.getValue().size();
        Label old = out.get(next.getKey());
        Label merged =
            old == null
                ? new Label(through, size)
                : new Label(either(through, old.shape()), size + old.size());
        if (merged.size() > MAX_SIZE) {
          return false;
        }
        out.put(next.getKey(), merged);
      }
    }
    return true;
  }

  /** A choice, with the start that both sides share written once. */
  private static Shape either(Shape first, Shape second) {
    List<Shape> one = Shape.row(first);
    List<Shape> other = Shape.row(second);
    int shared = 0;
    while (shared < Math.min(one.size(), other.size())
        && one.get(shared) instanceof Shape.Chars
        && one.get(shared).equals(other.get(shared))) {
      shared++;
    }
    Shape rest = Shape.sequence(one.subList(shared, one.size()));
    Shape otherRest = Shape.sequence(other.subList(shared, other.size()));
    return rest.equals(Shape.empty()) && shared > 0
        ? Shape.choice(first, second)
        : Shape.sequence(Shape.sequence(one.subList(0, shared)), Shape.choice(rest, otherRest));
  }
}
