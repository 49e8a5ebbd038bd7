package dev.prodigram.processor.regex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Makes an automaton deterministic (Rabin and Scott, "Finite Automata and Their Decision Problems",
 * 1959). Each new state stands for a kernel: the old states that the last code point led to.
 */
final class SubsetConstruction {
  /** Which texts the result accepts. */
  enum Goal {
    /** Those that reach the first final state. */
    FIRST,
    /** Those that reach both final states. */
    BOTH,
    /** Those that reach the first final state and not the second. */
    ONLY_FIRST,
    /** Those that a backtracking matcher, which stops at its first success, would take whole. */
    PREFERRED
  }

  private static final int END_OF_TEXT = -1;
  private static final int STEPS_TO_SET_UP = 2_000;
  private static final int STEPS_PER_CELL = 8;

  private final Nfa nfa;
  private final Goal goal;
  private final Budget budget;
  private final Alphabet alphabet;
  private final List<BitSet> labels;
  private final List<List<Integer>> kernels = new ArrayList<>();
  private final Map<List<Integer>, Integer> numbers = new HashMap<>();
  private final int[] lastVisit;
  private int visit;

  SubsetConstruction(Nfa nfa, Goal goal, Budget budget) throws RegexException {
    budget.spend(STEPS_TO_SET_UP);
    this.nfa = nfa;
    this.goal = goal;
    this.budget = budget;
    List<CodePoints> sets = nfa.states().stream().map(Nfa.State::label).toList();
    this.alphabet = new Alphabet(sets, budget);
    this.labels = sets.stream().map(alphabet::classesOf).toList();
    this.lastVisit = new int[sets.size()];
  }

  /** The minimal automaton that starts in all of these states at once. */
  Dfa from(List<Integer> starts) throws RegexException {
    number(List.of());
    number(starts);
    List<int[]> rows = new ArrayList<>();
    BitSet accepting = new BitSet();
    for (int state = 0; state < kernels.size(); state++) {
      List<Integer> kernel = kernels.get(state);
      int[] closure = closure(kernel, END_OF_TEXT);
      accepting.set(state, reachedGoal());
      budget.spend((long) alphabet.size() * (STEPS_PER_CELL + closure.length));
      int[] row = new int[alphabet.size()];
      for (int symbol = 0; symbol < row.length; symbol++) {
        row[symbol] = number(read(nfa.hasBarriers() ? closure(kernel, symbol) : closure, symbol));
      }
      rows.add(row);
    }
    return Minimizer.minimize(rows, accepting, alphabet);
  }

  /** The reading states that a kernel leads to before the next symbol, the preferred ones first. */
  private int[] closure(List<Integer> kernel, int next) throws RegexException {
    visit++;
    IntStream.Builder readers = IntStream.builder();
    Deque<Integer> pending = new ArrayDeque<>(kernel);
    while (!pending.isEmpty() && !(goal == Goal.PREFERRED && visited(Nfa.FIRST_FINAL))) {
      budget.spend(2);
      int number = pending.pop();
      if (visited(number)) {
        continue;
      }
      lastVisit[number] = visit;
      Nfa.State state = nfa.states().get(number);
      if (state.kind() == Nfa.Kind.READ) {
        readers.add(number);
      } else if (next == END_OF_TEXT || !labels.get(number).get(next)) {
        for (int i = state.successors().size() - 1; i >= 0; i--) {
          pending.push(state.successors().get(i));
        }
      }
    }
    return readers.build().toArray();
  }

  private boolean visited(int state) {
    return lastVisit[state] == visit;
  }

  /** Whether the latest closure accepts. */
  private boolean reachedGoal() {
    return visited(Nfa.FIRST_FINAL) && visited(Nfa.SECOND_FINAL) == (goal == Goal.BOTH);
  }

  private List<Integer> read(int[] readers, int symbol) throws RegexException {
    visit++;
    List<Integer> kernel = new ArrayList<>();
    for (int reader : readers) {
      if (labels.get(reader).get(symbol)) {
        Integer target = nfa.states().get(reader).successors().get(0);
        if (!visited(target)) {
          lastVisit[target] = visit;
          kernel.add(target);
        }
      }
    }
    budget.spend(4L * kernel.size());
    if (goal != Goal.PREFERRED) {
      Collections.sort(kernel);
    }
    return kernel;
  }

  private int number(List<Integer> kernel) throws RegexException {
    Integer known = numbers.putIfAbsent(kernel, kernels.size());
    if (known != null) {
      return known;
    } else if (kernels.size() > Budget.MAX_DFA_STATES) {
      throw Mistake.TOO_MANY_STATES.at(0, Budget.MAX_DFA_STATES);
    }
    kernels.add(kernel);
    return kernels.size() - 1;
  }
}
