package dev.prodigram.runtime.internal.glr;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a graph-structured stack: many parsers' stacks that share whatever they have in
 * common (Tomita, "Efficient Parsing for Natural Language").
 */
public final class GraphStack {
  private GraphStack() {}

  /** A state on one or more stacks. */
  public static final class Node {
    final int state;
    final int depth;

    /** The end of the last token below this node. */
    final int end;

    /** The state whose symbol holds that token, which says whether a gap may follow. */
    final int holder;

    /** The node's slot on the parser's real stack, or -1 if it was made by speculation. */
    final int slot;

    /** What made the node; within it, there is one node for each state. */
    final @Nullable Object step;

    /** The first of the edges down. Those of a real node are made on demand. */
    @Nullable Edge edges;

    /** The latest edge that came down to this node. */
    @Nullable Edge latest;

    /** Whether just one path leads down to the real stack, once that is known. */
    @Nullable Boolean single;

    Node(int state, int depth, int end, int holder, int slot, @Nullable Object step) {
      this.state = state;
      this.depth = depth;
      this.end = end;
      this.holder = holder;
      this.slot = slot;
      this.step = step;
    }
  }

  /**
   * A symbol between two nodes: a token, a reduced nonterminal, or what the real stack holds there.
   */
  static final class Edge {
    final Node above;
    final Node below;

    /** The start of the symbol's first token, or {@link ParseStack#EMPTY}. */
    final int start;

    /** The next edge down from the same node. */
    final @Nullable Edge sibling;

    /** The edge that came down to the same node before this one. */
    final @Nullable Edge earlier;

    /** The first way in which the nonterminal was read; null for any other symbol. */
    @Nullable Derivation derivations;

    /** The best of those ways, once they have been weighed, and one that is just as good. */
    @Nullable Derivation best;

    @Nullable Derivation rival;
    long priority;

    /** For a token that a detour has read. */
    LexicalFork.@Nullable Sighting sighting;

    private Edge(Node above, Node below, int start) {
      this.above = above;
      this.below = below;
      this.start = start;
      this.sibling = above.edges;
      this.earlier = below.latest;
    }
  }

  /** One way to read a nonterminal. */
  static final class Derivation {
    final int rule;
    final Edge[] parts;
    final @Nullable Derivation next;

    Derivation(int rule, Edge[] parts, @Nullable Derivation next) {
      this.rule = rule;
      this.parts = parts;
      this.next = next;
    }
  }

  /** A new node like the edge's upper one, with the same symbol as its only way down. */
  static Node copy(Edge edge, Node below) {
    Node model = edge.above;
    Node node = new Node(model.state, model.depth, model.end, model.holder, -1, null);
    Edge copy = link(node, below, edge.start);
    copy.derivations = edge.derivations;
    copy.sighting = edge.sighting;
    return node;
  }

  static Edge link(Node above, Node below, int start) {
    Edge edge = new Edge(above, below, start);
    above.edges = edge;
    below.latest = edge;
    return edge;
  }
}
