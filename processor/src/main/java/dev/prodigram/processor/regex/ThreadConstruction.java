package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.Regex.Branch;
import dev.prodigram.processor.regex.Regex.Guard;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A subset construction over the threads of Pike's matcher, for lazy repeats and for look-around in
 * the middle of a regex. A thread carries the {@linkplain GuardStates conditions} that the text so
 * far has not settled, and those that are left when it accepts become the guards of a branch.
 *
 * <p>If threads are ordered, one that accepts ends those after it, wherever its conditions hold.
 * The longest match is then the one that a backtracking matcher finds first.
 */
final class ThreadConstruction {
  /** Its conditions are never changed once it is made. */
  private record Path(int state, BitSet conditions) {}

  /** A path in a closure, inside so many rounds that have taken no text. */
  private record Visit(int state, BitSet conditions, int idleRounds) {}

  /** The paths are a list if their order counts, and else a set. */
  private record Kernel(Collection<Path> paths, List<Integer> history) {}

  private final Nfa nfa;
  private final int start;
  private final boolean ordered;
  private final Budget budget;
  private final GuardStates guards = new GuardStates();
  private final int[] conditionAt;
  private final Alphabet alphabet;
  private final List<Kernel> kernels = new ArrayList<>();
  private final Map<Kernel, Integer> numbers = new HashMap<>();

  ThreadConstruction(Node root, boolean ordered, Budget budget) throws RegexException {
    this.ordered = ordered;
    this.budget = budget;
    nfa = new Nfa(budget, false);
    start = nfa.add(root, Nfa.FIRST_FINAL);
    conditionAt = new int[nfa.states().size()];
    List<CodePoints> labels = new ArrayList<>();
    for (int state = 0; state < conditionAt.length; state++) {
      labels.add(nfa.states().get(state).label());
      if (nfa.states().get(state).kind() == Nfa.Kind.GUARD) {
        budget.spend(Canonical.size(List.of(nfa.guardAt(state))));
        conditionAt[state] = guards.add(nfa.guardAt(state));
      }
    }
    labels.addAll(guards.labels());
    alphabet = new Alphabet(labels, budget);
    guards.tabulate(alphabet);
  }

  /** The branches, whose guards at the start look behind and at the end ahead. */
  List<Branch> branches() throws RegexException {
    number(List.of(), List.of());
    number(List.of(new Path(start, new BitSet())), guards.noHistory());
    List<int[]> rows = new ArrayList<>();
    Map<BitSet, BitSet> acceptingByConditions = new LinkedHashMap<>();
    for (int state = 0; state < kernels.size(); state++) {
      Kernel kernel = kernels.get(state);
      List<BitSet> accepted = new ArrayList<>();
      List<Path> readers = closure(kernel, accepted);
      for (BitSet conditions : accepted) {
        if (accepted.stream().noneMatch(it -> !it.equals(conditions) && implies(conditions, it))) {
          acceptingByConditions.computeIfAbsent(conditions, key -> new BitSet()).set(state);
        }
      }
      budget.spend((long) alphabet.size() * (8 + readers.size() + kernel.history().size()));
      int[] row = new int[alphabet.size()];
      for (int symbol = 0; symbol < row.length; symbol++) {
        Collection<Path> paths = read(readers, symbol);
        row[symbol] = paths.isEmpty() ? 0 : number(paths, guards.after(kernel.history(), symbol));
      }
      rows.add(row);
    }
    List<Branch> branches = new ArrayList<>();
    for (Map.Entry<BitSet, BitSet> entry : acceptingByConditions.entrySet()) {
      budget.spend(4L * rows.size() * alphabet.size());
      Dfa body = Minimizer.minimize(rows, entry.getValue(), alphabet);
      branches.add(new Branch(guards(entry.getKey(), true), body, guards(entry.getKey(), false)));
    }
    return branches;
  }

  /** The paths that read next, the preferred ones first. Notes the conditions of each that ends. */
  private List<Path> closure(Kernel kernel, List<BitSet> accepted) throws RegexException {
    List<Path> readers = new ArrayList<>();
    Map<Integer, List<BitSet>> reading = new HashMap<>();
    Set<Visit> seen = new HashSet<>();
    Deque<Visit> pending = new ArrayDeque<>();
    kernel.paths().forEach(path -> pending.add(new Visit(path.state(), path.conditions(), 0)));
    while (!pending.isEmpty()) {
      budget.spend(10);
      Visit visit = pending.pop();
      if (!seen.add(visit)) {
        continue;
      }
      if (visit.state() == Nfa.FIRST_FINAL) {
        accepted.add(visit.conditions());
      } else if (nfa.states().get(visit.state()).kind() == Nfa.Kind.READ) {
        List<BitSet> earlier = reading.computeIfAbsent(visit.state(), key -> new ArrayList<>());
        for (BitSet conditions : unless(visit.conditions(), ordered ? accepted : List.of())) {
          budget.spend(earlier.size());
          if (earlier.stream().noneMatch(other -> implies(conditions, other))) {
            earlier.add(conditions);
            readers.add(new Path(visit.state(), conditions));
          }
        }
      } else {
        pushSuccessors(visit, kernel.history(), pending);
      }
    }
    return readers;
  }

  private void pushSuccessors(Visit visit, List<Integer> history, Deque<Visit> pending) {
    Nfa.State state = nfa.states().get(visit.state());
    List<Integer> successors = state.successors();
    BitSet conditions = visit.conditions();
    int idleRounds = visit.idleRounds();
    if (state.kind() == Nfa.Kind.GUARD) {
      int condition = conditionAt[visit.state()];
      int reached = guards.looksBehind(condition) ? history.get(condition / 2) : condition / 2;
      conditions = (BitSet) conditions.clone();
      if (!GuardStates.require(reached, condition % 2 == 1, conditions)) {
        return;
      }
    } else if (ordered && state.kind() == Nfa.Kind.ROUND_START) {
      idleRounds++;
    } else if (ordered && state.kind() == Nfa.Kind.ROUND_END) {
      successors = List.of(successors.get(idleRounds == 0 ? 0 : 1));
      idleRounds = Math.max(0, idleRounds - 1);
    }
    for (int i = successors.size() - 1; i >= 0; i--) {
      pending.push(new Visit(successors.get(i), conditions, idleRounds));
    }
  }

  /** The ways for the conditions to hold while one fails in each of some other sets. */
  private Set<BitSet> unless(BitSet conditions, List<BitSet> others) throws RegexException {
    Set<BitSet> ways = Set.of(conditions);
    for (BitSet other : others) {
      Set<BitSet> narrowed = new LinkedHashSet<>();
      for (BitSet way : ways) {
        budget.spend(10L * (1 + other.cardinality()));
        if (other.stream().anyMatch(condition -> way.get(condition ^ 1))) {
          narrowed.add(way);
          continue;
        }
        for (int condition : other.stream().filter(it -> !way.get(it)).toArray()) {
          BitSet failing = (BitSet) way.clone();
          failing.set(condition ^ 1);
          narrowed.add(failing);
        }
      }
      ways = narrowed;
    }
    return ways;
  }

  private static boolean implies(BitSet conditions, BitSet fewer) {
    return fewer.stream().allMatch(conditions::get);
  }

  private Collection<Path> read(List<Path> readers, int symbol) throws RegexException {
    Set<Path> paths = new LinkedHashSet<>();
    for (Path reader : readers) {
      Nfa.State state = nfa.states().get(reader.state());
      if (alphabet.classesOf(state.label()).get(symbol)) {
        budget.spend(10);
        BitSet left = new BitSet();
        if (guards.advance(reader.conditions(), symbol, left)) {
          paths.add(new Path(state.successors().get(0), left));
        }
      }
    }
    return paths;
  }

  private int number(Collection<Path> paths, List<Integer> history) throws RegexException {
    Kernel kernel = new Kernel(ordered ? List.copyOf(paths) : new LinkedHashSet<>(paths), history);
    Integer known = numbers.putIfAbsent(kernel, kernels.size());
    if (known != null) {
      return known;
    } else if (kernels.size() > Budget.MAX_DFA_STATES) {
      throw Mistake.TOO_MANY_STATES.at(0, Budget.MAX_DFA_STATES);
    }
    kernels.add(kernel);
    return kernels.size() - 1;
  }

  private List<Guard> guards(BitSet conditions, boolean behind) throws RegexException {
    List<Guard> side = new ArrayList<>();
    for (int condition : conditions.stream().toArray()) {
      if (guards.looksBehind(condition) == behind) {
        side.add(guards.remainder(condition, new Languages(budget)));
      }
    }
    return Canonical.guards(side, List.of());
  }
}
