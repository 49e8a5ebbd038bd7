package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * A shortest derivation of each nonterminal: fewest tokens, then fewest steps, then earliest rule.
 */
final class Derivations {
  /** Stands for any length past use. A few of these can be added without overflow. */
  static final int FAR = 1 << 24;

  private record Best(Rule rule, int tokens, int steps) implements Comparable<Best> {
    @Override
    public int compareTo(Best other) {
      if (tokens != other.tokens) {
        return Integer.compare(tokens, other.tokens);
      }
      return steps != other.steps
          ? Integer.compare(steps, other.steps)
          : Integer.compare(rule.index(), other.rule.index());
    }
  }

  private final Map<Symbol, Best> any = new HashMap<>();

  /** Among the derivations whose first step takes a token. */
  private final Map<Symbol, Best> leading = new HashMap<>();

  private final int[] firstTokens;

  Derivations(Grammar grammar) {
    Map<Symbol, List<Rule>> users = new HashMap<>();
    for (Rule rule : grammar.rules()) {
      rule.right().forEach(part -> users.computeIfAbsent(part, key -> new ArrayList<>()).add(rule));
    }
    solve(grammar, users, any);
    solve(grammar, users, leading);
    firstTokens = new int[grammar.nonterminals().size()];
    for (Nonterminal nonterminal : grammar.nonterminals()) {
      Symbol corner = nonterminal;
      for (Best best = leading.get(corner); best != null; best = leading.get(corner)) {
        corner = best.rule().right().get(0);
      }
      firstTokens[nonterminal.index()] = corner instanceof Terminal ? corner.index() : -1;
    }
  }

  /** Knuth's generalization of Dijkstra's algorithm. */
  private void solve(Grammar grammar, Map<Symbol, List<Rule>> users, Map<Symbol, Best> solved) {
    PriorityQueue<Best> queue = new PriorityQueue<>();
    grammar.rules().forEach(rule -> measure(rule, solved).ifPresent(queue::add));
    while (!queue.isEmpty()) {
      Best best = queue.remove();
      if (solved.putIfAbsent(best.rule().left(), best) == null) {
        for (Rule user : users.getOrDefault(best.rule().left(), List.of())) {
          if (!solved.containsKey(user.left())) {
            measure(user, solved).ifPresent(queue::add);
          }
        }
      }
    }
  }

  @SuppressWarnings("ReferenceEquality") // Asks which table this is, not what it holds.
  private Optional<Best> measure(Rule rule, Map<Symbol, Best> table) {
    if (table == leading && rule.right().isEmpty()) {
      return Optional.empty();
    }
    int tokens = 0;
    int steps = 1;
    for (int i = 0; i < rule.right().size(); i++) {
      Symbol part = rule.right().get(i);
      Best best =
          part instanceof Terminal ? new Best(rule, 1, 1) : (i == 0 ? table : any).get(part);
      if (best == null) {
        return Optional.empty();
      }
      tokens = Math.min(FAR, tokens + best.tokens());
      steps = Math.min(FAR, steps + best.steps());
    }
    return Optional.of(new Best(rule, tokens, steps));
  }

  /**
   * The fewest tokens that the symbol derives, if it must begin by taking one or if it need not.
   */
  int length(Symbol symbol, boolean leads) {
    if (symbol instanceof Terminal) {
      return 1;
    }
    Best best = (leads ? leading : any).get(symbol);
    return best == null ? FAR : best.tokens();
  }

  /** The fewest tokens that the rule derives from index {@code from} on. */
  int rest(Rule rule, int from) {
    int length = 0;
    for (int at = from; at < rule.right().size(); at++) {
      length = Math.min(FAR, length + length(rule.right().get(at), false));
    }
    return length;
  }

  /** Whether the symbol's leading derivation begins with one of these tokens. */
  boolean beginsIn(Symbol symbol, BitSet tokens) {
    int first = symbol instanceof Terminal ? symbol.index() : firstTokens[symbol.index()];
    return first >= 0 && tokens.get(first);
  }

  /** The steps that derive the symbol, unless they are more than {@code limit}. */
  Optional<List<Parse.Step>> steps(Symbol symbol, boolean leads, int limit) {
    record Goal(Symbol symbol, boolean leads) {}
    List<Parse.Step> reversed = new ArrayList<>();
    Deque<Goal> goals = new ArrayDeque<>(List.of(new Goal(symbol, leads)));
    while (!goals.isEmpty()) {
      Goal goal = goals.pop();
      if (goal.symbol() instanceof Terminal token) {
        reversed.add(new Parse.Take(token));
        continue;
      }
      Best best = (goal.leads() ? leading : any).get(goal.symbol());
      if (best == null || best.steps() > limit) {
        return Optional.empty();
      }
      reversed.add(new Parse.Complete(best.rule()));
      List<Symbol> parts = best.rule().right();
      for (int i = 0; i < parts.size(); i++) {
        goals.push(new Goal(parts.get(i), i == 0 && goal.leads()));
      }
    }
    Collections.reverse(reversed);
    return Optional.of(reversed);
  }
}
