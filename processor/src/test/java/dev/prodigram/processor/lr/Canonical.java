package dev.prodigram.processor.lr;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Knuth's canonical LR(1), written plainly, as the twin of {@link AutomatonBuilder}. The two share
 * only the numbering of items and the verdicts on pairs of moves, which {@link ChoicesTest} covers.
 */
final class Canonical {
  private record Entry(int item, int lookahead) {}

  private final Grammar grammar;
  private final Items items;
  private final Map<List<Integer>, List<Contest>> contests = new HashMap<>();
  private final Set<Integer> nullable = new HashSet<>();
  private final List<Set<Integer>> first = new ArrayList<>();
  private final List<Set<Entry>> kernels = new ArrayList<>();
  private final Map<Set<Entry>, Integer> numbers = new HashMap<>();
  private final List<Conflict> conflicts = new ArrayList<>();

  private Canonical(Grammar grammar) {
    this.grammar = grammar;
    items = new Items(grammar);
    for (int symbol = 0; symbol < items.symbols; symbol++) {
      first.add(new HashSet<>(items.isNonterminal(symbol) ? Set.of() : Set.of(symbol)));
    }
    for (boolean grew = true; grew; ) {
      grew = false;
      for (Rule rule : grammar.rules()) {
        int left = items.number(rule.left());
        Set<Integer> begins = begins(items.item(rule, 0), -1);
        grew |= begins.remove(-1) && nullable.add(left);
        grew |= first.get(left).addAll(begins);
      }
    }
    Budget budget = new Budget();
    FirstSets sets = new FirstSets(items);
    List<Node> cores = Cores.build(items, sets, budget);
    Lookaheads lalr = new Lookaheads(cores, budget);
    Contests finder = new Contests(items, sets, cores, new BitSet(), budget);
    for (Node node : cores) {
      contests.put(Arrays.stream(node.core.kernel).boxed().toList(), finder.of(node.core, lalr));
    }
  }

  /** The automaton, in which a token that a choice refuses has an empty list of moves. */
  static Automaton of(Grammar grammar) {
    Canonical canonical = new Canonical(grammar);
    canonical.number(Set.of(new Entry(canonical.items.start, 0)));
    List<State> states = new ArrayList<>();
    while (states.size() < canonical.kernels.size()) {
      states.add(canonical.state(states.size()));
    }
    return new Automaton(grammar, states, canonical.conflicts);
  }

  private State state(int index) {
    Map<Integer, Set<Entry>> successors = new TreeMap<>();
    Map<Integer, Set<Integer>> candidates = new TreeMap<>();
    for (Entry entry : closure(kernels.get(index))) {
      int next = items.next(entry.item());
      if (next == Items.NOTHING) {
        candidates.computeIfAbsent(entry.lookahead(), unused -> new TreeSet<>()).add(entry.item());
        continue;
      }
      successors
          .computeIfAbsent(next, unused -> new HashSet<>())
          .add(new Entry(entry.item() + 1, entry.lookahead()));
      if (!items.isNonterminal(next)) {
        candidates.computeIfAbsent(next, unused -> new TreeSet<>()).add(Contest.SHIFT);
      }
    }
    List<Integer> core = kernels.get(index).stream().map(Entry::item).distinct().sorted().toList();
    Map<Terminal, List<Move>> moves = new LinkedHashMap<>();
    for (int token : candidates.keySet()) {
      List<Move> kept = new ArrayList<>();
      for (int move : survivors(core, token, candidates.get(token))) {
        if (move != Contest.SHIFT) {
          kept.add(new Move.Reduce(items.rule(move)));
        } else {
          kept.add(token == 0 ? new Move.Accept() : new Move.Shift(number(successors.get(token))));
        }
      }
      moves.put(grammar.terminals().get(token), kept);
      if (kept.size() > 1) {
        conflicts.add(new Conflict(index, grammar.terminals().get(token), kept));
      }
    }
    Map<Nonterminal, Integer> gotos = new LinkedHashMap<>();
    for (Nonterminal nonterminal : grammar.nonterminals()) {
      if (successors.containsKey(items.number(nonterminal))) {
        gotos.put(nonterminal, number(successors.get(items.number(nonterminal))));
      }
    }
    return new State(index, List.of(), moves, gotos, Optional.empty(), Set.of());
  }

  private Collection<Integer> survivors(List<Integer> core, int token, Set<Integer> moves) {
    if (moves.size() == 1) {
      return moves;
    }
    Contest contest =
        contests.get(core).stream().filter(each -> each.token == token).findFirst().orElseThrow();
    BitSet candidates = new BitSet();
    moves.forEach(move -> candidates.set(Arrays.binarySearch(contest.moves, move)));
    return contest.survivors(candidates).stream().mapToObj(at -> contest.moves[at]).toList();
  }

  private Set<Entry> closure(Set<Entry> kernel) {
    Set<Entry> closure = new HashSet<>(kernel);
    Deque<Entry> work = new ArrayDeque<>(kernel);
    while (!work.isEmpty()) {
      Entry entry = work.remove();
      if (items.isNonterminal(items.next(entry.item()))) {
        for (int token : begins(entry.item() + 1, entry.lookahead())) {
          for (int item : items.alternatives(items.next(entry.item()))) {
            if (closure.add(new Entry(item, token))) {
              work.add(new Entry(item, token));
            }
          }
        }
      }
    }
    return closure;
  }

  /** What can come first when the item's rest is followed by the lookahead. */
  private Set<Integer> begins(int from, int lookahead) {
    Set<Integer> tokens = new HashSet<>();
    for (int item = from; items.next(item) != Items.NOTHING; item++) {
      tokens.addAll(first.get(items.next(item)));
      if (!nullable.contains(items.next(item))) {
        return tokens;
      }
    }
    tokens.add(lookahead);
    return tokens;
  }

  private int number(Set<Entry> kernel) {
    if (numbers.putIfAbsent(kernel, kernels.size()) == null) {
      kernels.add(kernel);
    }
    return numbers.get(kernel);
  }
}
