package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.internal.lr.StateSimulator;
import dev.prodigram.runtime.internal.table.Beginnings;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenNames;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Names the tokens that could come next, with each description of {@code @Expected} in place of the
 * tokens that would begin what it is on.
 *
 * <p>A token first ends some rules, and then goes on with those of the state whose symbol holds the
 * last token. Whatever it can begin lies at the left edge of the rest of those rules.
 */
final class ExpectedNames {
  private final ParseTables tables;
  private final GrammarTable grammar;
  private final Set<String> descriptions = new TreeSet<>();

  /** The tokens for which no description stands. */
  private final BitSet bare;

  private ExpectedNames(ParseTables tables, BitSet tokens) {
    this.tables = tables;
    this.grammar = tables.outline();
    this.bare = (BitSet) tokens.clone();
  }

  /**
   * Descriptions come first, then tokens that end something, then names, then the shortest
   * literals.
   */
  static List<String> of(List<Frontier> readings, BitSet tokens) {
    ExpectedNames names = new ExpectedNames(readings.get(0).graph.tables, tokens);
    if (!names.grammar.descriptions.isEmpty()) {
      Map<Integer, BitSet> byHolder = new HashMap<>();
      for (Frontier front : readings) {
        tokens.stream().forEach(token -> addHolders(front, token, byHolder));
      }
      byHolder.forEach(names::describe);
    }
    return names.toList();
  }

  private static void addHolders(Frontier front, int token, Map<Integer, BitSet> byHolder) {
    GraphStack graph = front.graph;
    List<Integer> holders = new ArrayList<>();
    // Wording an error is no work of the parse, so it counts against no limit or budget.
    long steps = graph.steps;
    graph.excuse(Integer.MAX_VALUE);
    for (Node head : front.heads()) {
      int move = graph.simulator.run(head, token);
      if (move == StateSimulator.UNDECIDED) {
        Reducer all = Reducer.of(graph, front.heads(), token, SkipTable.ANY, Reducer.Goal.ALL);
        all.takers.forEach(taker -> holders.add(taker.node().holder));
        break;
      } else if (move != StateTable.ERROR) {
        holders.add(graph.simulator.holder());
      }
    }
    graph.excuse(steps - graph.steps - Integer.MAX_VALUE);
    graph.steps = steps;
    holders.forEach(holder -> byHolder.computeIfAbsent(holder, key -> new BitSet()).set(token));
  }

  /** Finds the outermost descriptions that the tokens can begin in a state. */
  private void describe(int state, BitSet tokens) {
    Beginnings beginnings = tables.beginnings();
    Deque<Integer> pending = new ArrayDeque<>();
    if (state == 0) {
      pending.add(tables.states.terminals + grammar.start);
    }
    for (int item : grammar.kernels[state]) {
      // The start state's items have their dots before any symbol.
      if (state != 0) {
        enter(item + 1, grammar.end(item), tokens, pending);
      }
    }
    BitSet seen = new BitSet();
    while (!pending.isEmpty()) {
      int symbol = pending.remove();
      for (int rule : seen.get(symbol) ? List.<Integer>of() : beginnings.rulesOf(symbol)) {
        int from = grammar.firstItem[rule];
        int to = grammar.firstItem[rule + 1];
        String description = grammar.descriptions.ofRule(rule);
        // Whatever begins a left-recursive rule begins another, which has the better name for it.
        if (description == null || (from < to && grammar.symbols[from] == symbol)) {
          enter(from, to, tokens, pending);
        } else {
          cover(description, beginnings.ofRule(rule), tokens);
        }
      }
      seen.set(symbol);
    }
  }

  private void enter(int from, int to, BitSet tokens, Deque<Integer> pending) {
    for (int item = from, end = tables.beginnings().reach(from, to); item < end; item++) {
      BitSet own = new BitSet();
      own.set(grammar.symbols[item]);
      cover(grammar.descriptions.ofItem(item), own, tokens);
      pending.add(grammar.symbols[item]);
    }
  }

  private void cover(@Nullable String description, BitSet first, BitSet tokens) {
    first.and(tokens);
    if (description != null && !first.isEmpty()) {
      descriptions.add(description);
      bare.andNot(first);
    }
  }

  private List<String> toList() {
    BitSet closing = new BitSet();
    for (int rule = 0; rule < tables.rules.length.length; rule++) {
      if (tables.rules.length[rule] > 2) {
        closing.set(grammar.symbols[grammar.firstItem[rule + 1] - 1]);
      }
    }
    TokenTable table = tables.tokens;
    Stream<String> tokens =
        bare.stream()
            .boxed()
            .sorted(
                Comparator.comparing(
                        (Integer token) -> token != TokenTable.END && !closing.get(token))
                    .thenComparingInt(token -> grammar.literals[token].length())
                    .thenComparing(token -> table.names[token]))
            .map(token -> TokenNames.shown(table, token));
    return Stream.concat(descriptions.stream(), tokens).distinct().toList();
  }
}
