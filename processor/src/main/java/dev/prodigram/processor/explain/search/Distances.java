package dev.prodigram.processor.explain.search;

import static dev.prodigram.processor.explain.search.Derivations.FAR;

import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.processor.grammar.Nonterminal;
import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.grammar.Symbol;
import dev.prodigram.processor.lr.Item;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.TreeMap;

/**
 * Lower bounds on the tokens that a sentence still needs, which steer the searches.
 *
 * <p>The unit is a <em>surround</em>: for each kernel item of a stack's top state, the fewest
 * tokens that must come before the stack's bottom plus those that must come after the item's rule.
 */
final class Distances {
  private final Derivations derivations;
  private final Map<Symbol, List<Rule>> alternatives = new HashMap<>();
  private final Map<Rule, int[]> rests = new HashMap<>();
  private final Map<Symbol, Map<Symbol, Integer>> corners = new HashMap<>();
  private final int[][] surrounds;
  private final Map<Vertex, NavigableMap<Integer, List<Vertex>>> detours = new HashMap<>();

  Distances(Grammar grammar, List<Vertex> vertices, Derivations derivations) {
    this.derivations = derivations;
    for (Rule rule : grammar.rules()) {
      alternatives.computeIfAbsent(rule.left(), key -> new ArrayList<>()).add(rule);
    }
    surrounds = new int[vertices.size()][];
    for (Vertex vertex : vertices) {
      surrounds[vertex.state.index()] = new int[vertex.kernel.size()];
      Arrays.fill(surround(vertex), vertex.state.index() == 0 ? 0 : FAR);
    }
    spreadFrom(vertices.get(0));
  }

  /** The surround of a stack that holds only this state. */
  int[] surround(Vertex vertex) {
    return surrounds[vertex.state.index()];
  }

  /** The state's predecessors, by how many tokens each adds at least to the shortest sentence. */
  NavigableMap<Integer, List<Vertex>> detours(Vertex vertex) {
    return detours.computeIfAbsent(vertex, this::findDetours);
  }

  private NavigableMap<Integer, List<Vertex>> findDetours(Vertex vertex) {
    NavigableMap<Integer, List<Vertex>> found = new TreeMap<>();
    int length = derivations.length(vertex.entrance(), false);
    for (Vertex predecessor : vertex.predecessors) {
      int[] offered = push(predecessor, surround(predecessor), vertex);
      int detour = FAR;
      for (int k = 0; k < offered.length; k++) {
        detour = Math.min(detour, offered[k] + length - surround(vertex)[k]);
      }
      found.computeIfAbsent(detour, key -> new ArrayList<>()).add(predecessor);
    }
    return found;
  }

  private void spreadFrom(Vertex start) {
    record Visit(Vertex vertex, int distance) {}
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingInt(Visit::distance));
    BitSet changed = new BitSet();
    queue.add(new Visit(start, 0));
    changed.set(0);
    while (!queue.isEmpty()) {
      Vertex source = queue.remove().vertex();
      if (!changed.get(source.state.index())) {
        continue;
      }
      changed.clear(source.state.index());
      for (int i = 0; i < source.symbols.size(); i++) {
        Vertex target = source.targets.get(i);
        int length = derivations.length(source.symbols.get(i), false);
        int[] offered = push(source, surround(source), target);
        int[] known = surround(target);
        for (int k = 0; k < known.length; k++) {
          if (offered[k] + length < known[k]) {
            known[k] = offered[k] + length;
            changed.set(target.state.index());
            queue.add(new Visit(target, known[k]));
          }
        }
      }
    }
  }

  /** The surround after {@code target} is pushed on a stack with this top and surround. */
  int[] push(Vertex top, int[] surround, Vertex target) {
    int[] pushed = new int[target.kernel.size()];
    for (int k = 0; k < pushed.length; k++) {
      Item item = target.kernel.get(k);
      int best = FAR;
      for (int p = 0; p < surround.length; p++) {
        Item parent = top.kernel.get(p);
        if (parent.dot() + 1 == item.dot() && parent.rule().equals(item.rule())) {
          best = surround[p];
          break;
        }
        if (item.dot() == 1
            && !parent.isComplete()
            && parent.rule().right().get(parent.dot()) instanceof Nonterminal next) {
          int climb = corners(next).getOrDefault(item.rule().left(), FAR);
          best = Math.min(best, surround[p] + rest(parent.rule(), parent.dot() + 1) + climb);
        }
      }
      pushed[k] = best;
    }
    return pushed;
  }

  /** The fewest tokens that the rule derives from index {@code from} on. */
  int rest(Rule rule, int from) {
    int[] lengths = rests.get(rule);
    if (lengths == null) {
      lengths = new int[rule.right().size() + 1];
      for (int i = rule.right().size() - 1; i >= 0; i--) {
        lengths[i] = Math.min(FAR, lengths[i + 1] + derivations.length(rule.right().get(i), false));
      }
      rests.put(rule, lengths);
    }
    return lengths[from];
  }

  /** Each nonterminal that can begin {@code whole}, with the fewest tokens that must follow it. */
  private Map<Symbol, Integer> corners(Nonterminal whole) {
    Map<Symbol, Integer> found = corners.get(whole);
    if (found != null) {
      return found;
    }
    record Corner(Symbol symbol, int distance) {}
    found = new HashMap<>();
    PriorityQueue<Corner> queue = new PriorityQueue<>(Comparator.comparingInt(Corner::distance));
    queue.add(new Corner(whole, 0));
    while (!queue.isEmpty()) {
      Corner corner = queue.remove();
      if (found.putIfAbsent(corner.symbol(), corner.distance()) == null) {
        for (Rule rule : alternatives.getOrDefault(corner.symbol(), List.of())) {
          if (!rule.right().isEmpty() && rule.right().get(0) instanceof Nonterminal first) {
            queue.add(new Corner(first, Math.min(FAR, corner.distance() + rest(rule, 1))));
          }
        }
      }
    }
    corners.put(whole, found);
    return found;
  }
}
