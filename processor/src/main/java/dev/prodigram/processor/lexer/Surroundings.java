package dev.prodigram.processor.lexer;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.Dfa;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether some input satisfies the guards of branches that all match one text at one point. It errs
 * only towards yes: look-behind at the end is held against its like, but not against the text.
 */
final class Surroundings {
  private final List<Regex.Guard> behindStart = new ArrayList<>();
  private final List<Regex.Guard> behindEnd = new ArrayList<>();
  private final List<Regex.Guard> aheadOfStart = new ArrayList<>();
  private final List<Regex.Guard> aheadOfEnd = new ArrayList<>();
  private final Map<List<Integer>, Boolean> known = new HashMap<>();

  Surroundings(List<Regex.Branch> branches) {
    for (Regex.Branch branch : branches) {
      branch.atStart().forEach(guard -> (guard.behind() ? behindStart : aheadOfStart).add(guard));
      branch.atEnd().forEach(guard -> (guard.behind() ? behindEnd : aheadOfEnd).add(guard));
    }
  }

  /** The automata that must watch the text, last in a {@link Product}. */
  List<Dfa> watchers() {
    return aheadOfStart.stream().map(guard -> startingWith(guard.text())).toList();
  }

  /** Whether some text can come before the match. */
  boolean canBegin() {
    return canHold(behindStart, List.of()) && canHold(behindEnd, List.of());
  }

  /** Whether some text can come after the one that led to this position of the product. */
  boolean canEnd(List<Integer> position) {
    List<Integer> watched =
        position.subList(position.size() - aheadOfStart.size(), position.size());
    List<Regex.Guard> ahead = Stream.concat(aheadOfStart.stream(), aheadOfEnd.stream()).toList();
    return known.computeIfAbsent(watched, key -> canHold(ahead, watched));
  }

  /** The texts that start with one that an automaton accepts. */
  static Dfa startingWith(Dfa prefixes) {
    List<Dfa.State> states = new ArrayList<>(prefixes.states());
    for (int state = 0; state < states.size(); state++) {
      if (prefixes.accepts(state)) {
        states.set(state, new Dfa.State(true, List.of(new Dfa.Edge(CodePoints.ALL, state))));
      }
    }
    return new Dfa(states);
  }

  /** Whether guards that face one way can all hold, when the first ones are already under way. */
  private static boolean canHold(List<Regex.Guard> guards, List<Integer> underWay) {
    List<Dfa> automata = guards.stream().map(guard -> startingWith(guard.text())).toList();
    List<Integer> start = new ArrayList<>(underWay);
    start.addAll(Collections.nCopies(guards.size() - underWay.size(), 0));
    Predicate<List<Integer>> allHold =
        position ->
            IntStream.range(0, guards.size())
                .allMatch(i -> automata.get(i).accepts(position.get(i)) != guards.get(i).negated());
    return new Product(List.of(), automata).find(start, allHold).isPossible();
  }
}
