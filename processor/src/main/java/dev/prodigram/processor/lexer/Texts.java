package dev.prodigram.processor.lexer;

import dev.prodigram.processor.regex.Dfa;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/** Lists the texts of an automaton, shortest and most readable first. */
final class Texts {
  /** How many texts may be turned down before the listing stops. */
  private static final int MAX_REJECTED = 10_000;

  private record Step(int length, int codePoint, int state) {}

  private final Dfa automaton;
  private final int limit;
  private final Predicate<String> wanted;
  private final List<String> found = new ArrayList<>();
  private int rejected;

  /** For each length, the states from which a text of just that length is accepted. */
  private final List<BitSet> finishing = new ArrayList<>();

  private Texts(Dfa automaton, int limit, Predicate<String> wanted) {
    this.automaton = automaton;
    this.limit = limit;
    this.wanted = wanted;
  }

  /** The first wanted texts of an automaton whose states can all be reached. */
  static List<String> first(Dfa automaton, int limit, Predicate<String> wanted) {
    Texts texts = new Texts(automaton, limit, wanted);
    List<List<Integer>> sources = new ArrayList<>();
    automaton.states().forEach(state -> sources.add(new ArrayList<>()));
    BitSet states = new BitSet();
    for (int state = 0; state < sources.size(); state++) {
      states.set(state, automaton.accepts(state));
      for (Dfa.Edge edge : automaton.states().get(state).edges()) {
        sources.get(edge.target()).add(state);
      }
    }
    while (!states.isEmpty() && texts.needsMore()) {
      texts.finishing.add(states);
      if (states.get(0)) {
        texts.addAllOfLength(texts.finishing.size() - 1);
      }
      BitSet earlier = new BitSet();
      states.stream().forEach(state -> sources.get(state).forEach(earlier::set));
      states = earlier;
    }
    return texts.found;
  }

  private boolean needsMore() {
    return found.size() < limit && rejected < MAX_REJECTED;
  }

  private void addAllOfLength(int length) {
    // The first slot belongs to the step that reads nothing.
    int[] codePoints = new int[length + 1];
    Deque<Step> pending = new ArrayDeque<>(List.of(new Step(0, 0, 0)));
    while (!pending.isEmpty() && needsMore()) {
      Step step = pending.pop();
      codePoints[step.length()] = step.codePoint();
      if (step.length() < length) {
        stepsAfter(step, finishing.get(length - step.length() - 1)).forEach(pending::push);
        continue;
      }
      String text = new String(codePoints, 1, length);
      if (wanted.test(text)) {
        found.add(text);
      } else {
        rejected++;
      }
    }
  }

  /** The steps that lead to one of the targets, the most readable last. */
  private List<Step> stepsAfter(Step step, BitSet targets) {
    List<Step> steps = new ArrayList<>();
    for (Dfa.Edge edge : automaton.states().get(step.state()).edges()) {
      if (targets.get(edge.target())) {
        // The alphabet's worth of spares stands in for texts that are turned down.
        for (int codePoint : Readability.best(edge.label(), Math.min(limit, MAX_REJECTED) + 26)) {
          steps.add(new Step(step.length() + 1, codePoint, edge.target()));
        }
      }
    }
    steps.sort(Comparator.comparingInt(next -> -Readability.rank(next.codePoint())));
    return steps;
  }
}
