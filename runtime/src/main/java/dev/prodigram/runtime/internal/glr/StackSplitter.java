package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lex.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Finds the stacks that cannot take a token. One head may top some that can and some that cannot,
 * so the graph is unfolded as far down as the token's reductions look.
 */
final class StackSplitter {
  private StackSplitter() {}

  /** Heads for just those stacks of the frontier that refuse the token. */
  static List<Node> refusing(Frontier front, Token token) {
    GraphStack graph = front.graph;
    List<Node> found = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(front.heads());
    while (!pending.isEmpty()) {
      Node head = pending.remove();
      Reducer shared =
          Reducer.of(graph, List.of(head), token.kind(), token.skipSets(), Reducer.Goal.ANY_SHARED);
      graph.excuse(-shared.cost);
      if (shared.takers.isEmpty() && shared.metBranch) {
        unfold(head, pending);
      } else if (shared.takers.isEmpty()) {
        found.add(head);
      }
    }
    return found;
  }

  /** Adds a copy of the head for each way down from the first node that has several. */
  private static void unfold(Node head, Deque<Node> copies) {
    Deque<Edge> shared = new ArrayDeque<>();
    Edge branch = requireNonNull(head.edges);
    for (; branch.sibling == null; branch = requireNonNull(branch.below.edges)) {
      shared.push(branch);
    }
    for (; branch != null; branch = branch.sibling) {
      Node top = copy(branch, branch.below);
      for (Edge edge : shared) {
        top = copy(edge, top);
      }
      copies.add(top);
    }
  }

  /** A new node like the edge's upper one, with the same symbol as its only way down. */
  private static Node copy(Edge edge, Node below) {
    Node model = edge.above;
    Node node = new Node(model.state, model.depth, model.end, model.holder, -1, 0);
    Edge copy = node.link(below, edge.start);
    copy.derivations = edge.derivations;
    copy.token = edge.token;
    return node;
  }
}
