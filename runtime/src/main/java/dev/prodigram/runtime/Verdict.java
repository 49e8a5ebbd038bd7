package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Graph.Derivation;
import dev.prodigram.runtime.Graph.Edge;
import dev.prodigram.runtime.Graph.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/**
 * Turns the stack that survived a speculation into the moves that the real parser must make. Trees
 * can be deep, so nothing here recurses far.
 */
final class Verdict {
  private static final int SKETCH_DEPTH = 3;

  private final RuleTable rules;
  private final Driver driver;
  private int[] moves = new int[16];
  private int first = moves.length;

  private Verdict(Driver driver) {
    this.rules = driver.rules;
    this.driver = driver;
  }

  /**
   * The shifts and reductions in order. The driver is told of any part that has two readings of
   * equal priority.
   */
  static int[] moves(Node survivor, Driver driver) {
    Verdict verdict = new Verdict(driver);
    for (Node at = survivor; at.slot < 0; at = at.edges.below) {
      verdict.addBackwards(requireNonNull(at.edges));
    }
    return Arrays.copyOfRange(verdict.moves, verdict.first, verdict.moves.length);
  }

  /** A node before its parts, and those from the right, is the parser's order read backwards. */
  private void addBackwards(Edge root) {
    Deque<Edge> pending = new ArrayDeque<>();
    for (Edge edge = root; edge != null; edge = pending.poll()) {
      if (edge.derivations != null) {
        Derivation chosen = edge.derivations.next == null ? edge.derivations : choose(edge);
        prepend(StateTable.reduce(chosen.rule));
        for (Edge part : chosen.parts) {
          pending.push(part);
        }
      } else if (edge.above.slot < 0) {
        prepend(edge.above.state);
      }
    }
  }

  private void prepend(int move) {
    if (first == 0) {
      int[] larger = new int[2 * moves.length];
      System.arraycopy(moves, 0, larger, moves.length, moves.length);
      first = moves.length;
      moves = larger;
    }
    moves[--first] = move;
  }

  private Derivation choose(Edge edge) {
    weigh(edge);
    Derivation best = requireNonNull(edge.best);
    if (edge.rival != null) {
      driver.object(
          new SyntaxException(
              driver.stack.source.span(
                  edge.start == Stack.EMPTY ? edge.above.end : edge.start, edge.above.end),
              "this can be read in two ways: as "
                  + sketch(edge.rival, SKETCH_DEPTH)
                  + " or as "
                  + sketch(best, SKETCH_DEPTH),
              Set.of()));
    }
    return best;
  }

  /** Finds the best derivation of each nonterminal from the edge down, parts first. */
  private void weigh(Edge root) {
    Deque<Edge> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Edge edge = pending.getFirst();
      int waiting = pending.size();
      for (Derivation way = edge.best == null ? edge.derivations : null;
          way != null;
          way = way.next) {
        for (Edge part : way.parts) {
          if (part.derivations != null && part.best == null) {
            pending.push(part);
          }
        }
      }
      if (pending.size() == waiting && pending.pop().best == null) {
        rank(edge);
      }
    }
  }

  private void rank(Edge edge) {
    for (Derivation way = edge.derivations; way != null; way = way.next) {
      long priority = rules.priority[way.rule];
      for (Edge part : way.parts) {
        priority += part.priority;
      }
      if (edge.best == null || priority > edge.priority) {
        edge.best = way;
        edge.rival = null;
        edge.priority = priority;
      } else if (priority == edge.priority) {
        edge.rival = way;
      }
    }
  }

  /** The top of a reading's tree, such as {@code Call(Name, Group(...))}. */
  private String sketch(Derivation way, int depth) {
    List<String> parts = new ArrayList<>();
    for (Edge part : way.parts) {
      if (part.best != null) {
        parts.add(depth == 0 ? "..." : sketch(part.best, depth - 1));
      }
    }
    String inside = String.join(", ", parts);
    return rules.kind[way.rule] == RuleTable.GATHER
        ? "[" + inside + "]"
        : rules.name[way.rule] + (parts.isEmpty() ? "" : "(" + inside + ")");
  }
}
