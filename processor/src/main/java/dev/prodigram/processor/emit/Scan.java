package dev.prodigram.processor.emit;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The automaton that runs several tokens' regexes at once. Its first state is the start, and the
 * others are in an order in which most edges lead forwards.
 */
record Scan(List<Node> nodes) {
  /** Counts states and ranges, and keeps a scanner's method small enough for HotSpot to compile. */
  private static final int MAX_SIZE = 300;

  /** A state, with the token that wins if the match ends here. */
  record Node(Optional<Integer> winner, List<Dfa.Edge> edges) {}

  /** The scan of one regex, as token 0, if code can do it. */
  static Optional<Scan> of(Regex regex) {
    return of(List.of(regex), List.of(0));
  }

  /** The scan of some tokens' regexes, which are in ranking order, if code can do it. */
  static Optional<Scan> of(List<Regex> regexes, List<Integer> tokens) {
    if (!regexes.stream().allMatch(Scan::isPlain)) {
      return Optional.empty();
    }
    List<Dfa> parts = regexes.stream().map(regex -> regex.branches().get(0).body()).toList();
    List<List<Integer>> tuples = new ArrayList<>(List.of(Collections.nCopies(parts.size(), 0)));
    List<Node> nodes = new ArrayList<>();
    int size = 0;
    while (nodes.size() < tuples.size()) {
      List<Integer> tuple = tuples.get(nodes.size());
      List<Dfa.Edge> edges = new ArrayList<>();
      for (Map.Entry<List<Integer>, CodePoints> move : moves(parts, tuple).entrySet()) {
        if (!tuples.contains(move.getKey())) {
          tuples.add(move.getKey());
        }
        edges.add(new Dfa.Edge(move.getValue(), tuples.indexOf(move.getKey())));
        size += move.getValue().intersect(CharTests.ASCII).ranges().size();
      }
      if (++size > MAX_SIZE) {
        return Optional.empty();
      }
      nodes.add(
          new Node(
              IntStream.range(0, parts.size())
                  .filter(i -> parts.get(i).accepts(tuple.get(i)))
                  .mapToObj(tokens::get)
                  .findFirst(),
              edges));
    }
    return Optional.of(inOrder(nodes));
  }

  private static boolean isPlain(Regex regex) {
    return !regex.matchesEmpty()
        && regex.branches().size() == 1
        && !regex.branches().get(0).isGuarded();
  }

  /** The tuples of states that one character can lead to, each with the characters that do. */
  private static Map<List<Integer>, CodePoints> moves(List<Dfa> parts, List<Integer> from) {
    Map<List<Integer>, CodePoints> moves = Map.of(List.of(), CodePoints.ALL);
    for (int i = 0; i < parts.size(); i++) {
      List<Dfa.Edge> edges =
          from.get(i) == Dfa.DEAD ? List.of() : parts.get(i).states().get(from.get(i)).edges();
      Map<List<Integer>, CodePoints> finer = new LinkedHashMap<>();
      moves.forEach(
          (tuple, label) -> {
            CodePoints rest = label;
            for (Dfa.Edge edge : edges) {
              finer.put(extended(tuple, edge.target()), label.intersect(edge.label()));
              rest = rest.minus(edge.label());
            }
            finer.put(extended(tuple, Dfa.DEAD), rest);
          });
      finer.values().removeIf(CodePoints::isEmpty);
      moves = finer;
    }
    moves.remove(Collections.nCopies(parts.size(), Dfa.DEAD));
    return moves;
  }

  private static List<Integer> extended(List<Integer> tuple, int state) {
    return Stream.concat(tuple.stream(), Stream.of(state)).toList();
  }

  /** Renumbers in reverse postorder, with the states that have no edges last. */
  private static Scan inOrder(List<Node> nodes) {
    List<Integer> order = new ArrayList<>();
    visit(nodes, 0, new HashSet<>(), order);
    order.sort(Comparator.comparing(state -> nodes.get(state).edges().isEmpty()));
    return new Scan(
        order.stream()
            .map(nodes::get)
            .map(
                node ->
                    new Node(
                        node.winner(),
                        node.edges().stream()
                            .map(edge -> new Dfa.Edge(edge.label(), order.indexOf(edge.target())))
                            .toList()))
            .toList());
  }

  private static void visit(List<Node> nodes, int state, Set<Integer> seen, List<Integer> order) {
    if (seen.add(state)) {
      nodes.get(state).edges().forEach(edge -> visit(nodes, edge.target(), seen, order));
      order.add(0, state);
    }
  }

  /** The characters that lead from a state back to it. */
  Optional<CodePoints> loop(int state) {
    return nodes.get(state).edges().stream()
        .filter(edge -> edge.target() == state)
        .map(Dfa.Edge::label)
        .findFirst();
  }

  /** The states in which a scan can be any distance past its start and its last match. */
  Set<Integer> farFromMatch() {
    Set<Integer> far = IntStream.range(0, nodes.size()).boxed().collect(Collectors.toSet());
    for (int length = 0; length <= nodes.size(); length++) {
      far =
          far.stream()
              .flatMap(state -> nodes.get(state).edges().stream())
              .map(Dfa.Edge::target)
              .filter(state -> nodes.get(state).winner().isEmpty())
              .collect(Collectors.toSet());
    }
    return far;
  }
}
