package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.internal.glr.GraphStack.Derivation;
import dev.prodigram.runtime.internal.glr.GraphStack.Edge;
import dev.prodigram.runtime.internal.glr.GraphStack.Node;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All reductions that one token causes in all readings, with Farshi's care for empty rules. It
 * changes no earlier node, so a step may be tried and dropped.
 */
final class Reducer {
  /** A reading that can take the token, with the shift or the accept that does so. */
  record Taker(Node node, int move) {}

  final int token;
  final List<Taker> takers = new ArrayList<>(4);

  /** The work that the step took. */
  long cost;

  private final GlrParser speculation;
  private final StateTable states;
  private final RuleTable rules;
  private final List<Node> nodes;
  private final List<Edge> lateEdges = new ArrayList<>(0);
  private int done;

  Reducer(GlrParser speculation, ParseTables tables, List<Node> heads, int token) {
    this.speculation = speculation;
    this.states = tables.states;
    this.rules = tables.rules;
    this.token = token;
    this.nodes = new ArrayList<>(heads);
    while (done < nodes.size() || !lateEdges.isEmpty()) {
      if (lateEdges.isEmpty()) {
        act(nodes.get(done++), null);
        continue;
      }
      // An edge that came after its node had acted opens new paths for all that have.
      Edge late = lateEdges.remove(lateEdges.size() - 1);
      for (int i = heads.size(); i < done; i++) {
        act(nodes.get(i), late);
      }
    }
  }

  private void act(Node node, @Nullable Edge through) {
    int move = states.move(node.state, token);
    if (StateTable.isFork(move)) {
      for (int choice : states.choices(move)) {
        act(node, choice, through);
      }
    } else if (move != StateTable.ERROR) {
      act(node, move, through);
    }
  }

  private void act(Node node, int move, @Nullable Edge through) {
    if (move < StateTable.ACCEPT) {
      int rule = StateTable.rule(move);
      descend(node, node, rule, new Edge[rules.length[rule]], rules.length[rule], through);
    } else if (through == null) {
      takers.add(new Taker(node, move));
    }
  }

  /**
   * Reduces along each path of {@code left} more edges, which must use {@code through} if that is
   * given.
   */
  private void descend(
      Node top, Node at, int rule, Edge[] parts, int left, @Nullable Edge through) {
    speculation.spend();
    if (left == 0) {
      if (through == null) {
        reduce(top, at, rule, parts.clone());
      }
    } else if (through == null) {
      for (Edge edge = speculation.edgesOf(at); edge != null; edge = edge.sibling) {
        parts[left - 1] = edge;
        descend(top, edge.below, rule, parts, left - 1, null);
      }
    } else if (at.step == this) {
      if (at == through.above) {
        parts[left - 1] = through;
        descend(top, through.below, rule, parts, left - 1, null);
      }
      // Only an empty symbol leads on to another node of this step.
      for (int i = 0; i < nodes.size(); i++) {
        Edge edge = nodes.get(i).step == this ? edgeBetween(at, nodes.get(i)) : null;
        if (edge != null && edge != through) {
          parts[left - 1] = edge;
          descend(top, edge.below, rule, parts, left - 1, through);
        }
      }
    }
  }

  private void reduce(Node top, Node below, int rule, Edge[] parts) {
    int state = states.target(below.state, rules.left[rule]);
    if (states.move(state, token) == StateTable.ERROR) {
      return;
    }
    int start = ParseStack.EMPTY;
    for (int i = 0; i < parts.length && start == ParseStack.EMPTY; i++) {
      start = parts[i].start;
    }
    int index = nodes.size() - 1;
    while (index >= 0 && (nodes.get(index).state != state || nodes.get(index).step != this)) {
      index--;
    }
    Node above =
        index >= 0
            ? nodes.get(index)
            : speculation.node(
                state, below, top.end, start == ParseStack.EMPTY ? below.holder : state, this);
    if (index < 0) {
      nodes.add(above);
    }
    Edge edge = index < 0 ? null : edgeBetween(above, below);
    if (edge == null) {
      edge = GraphStack.link(above, below, start);
      if (index >= 0 && (index < done || hasEmptyEdgeTo(above))) {
        lateEdges.add(edge);
      }
    }
    for (Derivation known = edge.derivations; known != null; known = known.next) {
      speculation.spend();
      if (known.rule == rule && Arrays.equals(known.parts, parts)) {
        return;
      }
    }
    edge.derivations = new Derivation(rule, parts, edge.derivations);
  }

  private boolean hasEmptyEdgeTo(Node node) {
    return node.latest != null && node.latest.above.step == this;
  }

  /**
   * The edges of this step are the latest to have come down to any node, so the search is short.
   */
  private @Nullable Edge edgeBetween(Node above, Node below) {
    for (Edge edge = below.latest; edge != null && edge.above.step == this; edge = edge.earlier) {
      if (edge.above == above) {
        return edge;
      }
    }
    return null;
  }
}
