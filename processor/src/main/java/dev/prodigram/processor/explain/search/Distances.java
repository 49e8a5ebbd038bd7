package dev.prodigram.processor.explain.search;

import static dev.prodigram.processor.explain.search.Derivations.FAR;

import dev.prodigram.processor.grammar.Grammar;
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
  private final Corners corners;
  private final int[][] surrounds;
  private final Map<Vertex, NavigableMap<Integer, List<Vertex>>> detours = new HashMap<>();

  Distances(Grammar grammar, List<Vertex> vertices, Derivations derivations) {
    this.derivations = derivations;
    corners = new Corners(grammar, derivations);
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
        int nearest = FAR;
        for (int k = 0; k < known.length; k++) {
          if (offered[k] + length < known[k]) {
            known[k] = offered[k] + length;
            nearest = Math.min(nearest, known[k]);
          }
        }
        if (nearest < FAR) {
          changed.set(target.state.index());
          queue.add(new Visit(target, nearest));
        }
      }
    }
  }

  /** The surround after {@code target} is pushed on a stack with this top and surround. */
  int[] push(Vertex top, int[] surround, Vertex target) {
    Kernel from = top.numbers;
    Kernel to = target.numbers;
    int[] pushed = new int[to.size];
    for (int k = 0; k < to.size; k++) {
      // Only the start state has a kernel item with nothing before its dot.
      int parent =
          to.dots[k] > 1 || top.state.index() == 0
              ? from.find(to.rules[k], to.dots[k] - 1)
              : Kernel.NONE;
      pushed[k] = parent == Kernel.NONE ? begin(from, surround, to.lefts[k]) : surround[parent];
    }
    return pushed;
  }

  /** The surround of a nonterminal that begins on top of a stack. */
  private int begin(Kernel kernel, int[] surround, int nonterminal) {
    int best = FAR;
    for (int k = 0; k < kernel.size; k++) {
      int outside = surround[k] + kernel.laterRests[k];
      if (kernel.nexts[k] != Kernel.NONE && outside < best) {
        best = Math.min(best, outside + corners.distance(kernel.nexts[k], nonterminal));
      }
    }
    return best;
  }
}
