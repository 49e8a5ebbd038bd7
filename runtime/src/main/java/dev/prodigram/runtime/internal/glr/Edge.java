package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.RuleTable;
import org.jspecify.annotations.Nullable;

/** A symbol between two nodes: a token, a nonterminal, or what the driver's stack holds there. */
final class Edge {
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

  final Node above;
  final Node below;

  /** The start of the symbol's first token, or {@link ParseStack#EMPTY}. */
  final int start;

  /** The next edge down from the same node. */
  final @Nullable Edge sibling;

  /** The edge that the same step brought down to the same node before this one. */
  @Nullable Edge earlier;

  /** The token, if the symbol is one and the graph keeps a forest. */
  @Nullable Token token;

  /** The first way in which the nonterminal was read, likewise. */
  @Nullable Derivation derivations;

  /** The best of those ways, once they have been weighed, and one that is just as good. */
  @Nullable Derivation best;

  @Nullable Derivation rival;
  long priority;

  /** Whether even the best way has a gap where {@code @NoSkip} allows none. */
  boolean breaksNoSkip;

  Edge(Node above, Node below, int start) {
    this.above = above;
    this.below = below;
    this.start = start;
    this.sibling = above.edges;
  }

  /** Whether a rule's first symbols have a gap between them where it allows none. */
  static boolean breakGlue(Edge[] parts, RuleTable rules, int rule) {
    boolean begun = false;
    for (int i = 0; i < parts.length; i++) {
      Edge part = parts[i];
      if (begun && part.start > part.below.end && rules.isGlued(rule, i)) {
        return true;
      }
      begun |= part.start != ParseStack.EMPTY;
    }
    return false;
  }
}
