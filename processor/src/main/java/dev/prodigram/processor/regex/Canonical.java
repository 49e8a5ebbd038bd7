package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Branch;
import dev.prodigram.processor.regex.Regex.Guard;
import java.util.Comparator;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;

/** Puts guards and branches in an order that does not depend on how a regex spells them. */
final class Canonical {
  private static final Comparator<CodePoints.Range> RANGES =
      Comparator.comparingInt(CodePoints.Range::first).thenComparingInt(CodePoints.Range::last);
  private static final Comparator<Dfa.Edge> EDGES =
      Comparator.comparingInt(Dfa.Edge::target)
          .thenComparing(edge -> edge.label().ranges(), lists(RANGES));
  private static final Comparator<Dfa.State> STATES =
      Comparator.comparing(Dfa.State::accepting).thenComparing(Dfa.State::edges, lists(EDGES));
  private static final Comparator<Guard> GUARDS =
      Comparator.comparing(Guard::behind)
          .thenComparing(Guard::negated)
          .thenComparing(guard -> guard.text().states(), lists(STATES));
  private static final Comparator<Branch> BRANCHES =
      Comparator.comparing(Branch::atStart, lists(GUARDS))
          .thenComparing(Branch::atEnd, lists(GUARDS));

  private Canonical() {}

  /** The guards of both lists, each once. */
  static List<Guard> guards(List<Guard> first, List<Guard> second) {
    SortedSet<Guard> all = new TreeSet<>(GUARDS);
    all.addAll(first);
    all.addAll(second);
    return List.copyOf(all);
  }

  static List<Branch> branches(List<Branch> branches) {
    return branches.stream().sorted(BRANCHES).toList();
  }

  /** About how many steps it takes to compare these guards with each other. */
  static long size(List<Guard> guards) {
    long ranges = 0;
    for (Guard guard : guards) {
      for (Dfa.State state : guard.text().states()) {
        for (Dfa.Edge edge : state.edges()) {
          ranges += 1 + edge.label().ranges().size() / 8;
        }
      }
    }
    return ranges * guards.size();
  }

  @SuppressWarnings("ReferenceEquality") // Guards share their large classes.
  private static <T> Comparator<List<T>> lists(Comparator<T> elements) {
    return (first, second) -> {
      int order = Integer.compare(first.size(), second.size());
      for (int i = 0; order == 0 && first != second && i < first.size(); i++) {
        order = elements.compare(first.get(i), second.get(i));
      }
      return order;
    };
  }
}
