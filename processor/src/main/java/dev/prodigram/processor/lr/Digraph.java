package dev.prodigram.processor.lr;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Closes sets under "includes" in one pass: the digraph algorithm of DeRemer and Pennello,
 * "Efficient Computation of LALR(1) Look-Ahead Sets" (1982), with an explicit stack.
 */
final class Digraph {
  private static final int DONE = Integer.MAX_VALUE;

  private final BitSet[] sets;

  // Each node's edges form a linked list, which starts at 1 so that 0 can end it.
  private final int[] firstEdge;
  private int[] nextEdge;
  private int[] edgeTarget;
  private int edges;

  Digraph(int size) {
    this(size, size);
  }

  Digraph(int size, int expectedEdges) {
    nextEdge = new int[expectedEdges + 1];
    edgeTarget = new int[expectedEdges + 1];
    sets = new BitSet[size];
    Arrays.setAll(sets, node -> new BitSet());
    firstEdge = new int[size];
  }

  /** The node's set, to be seeded before {@link #close}. */
  BitSet set(int node) {
    return sets[node];
  }

  /** States that the set of {@code node} includes that of {@code other}. */
  void include(int node, int other) {
    if (++edges == nextEdge.length) {
      nextEdge = Arrays.copyOf(nextEdge, 2 * edges);
      edgeTarget = Arrays.copyOf(edgeTarget, 2 * edges);
    }
    edgeTarget[edges] = other;
    nextEdge[edges] = firstEdge[node];
    firstEdge[node] = edges;
  }

  /** Uses up the edges and returns the closed sets. Nodes on one cycle share a set. */
  BitSet[] close() {
    components();
    return sets;
  }

  /** Closes the sets, and names each node's strongly connected component by one of its nodes. */
  int[] components() {
    int[] components = new int[sets.length];
    int[] low = new int[sets.length];
    int[] open = new int[sets.length];
    int[] path = new int[sets.length];
    int openSize = 0;
    for (int root = 0; root < sets.length; root++) {
      int depth = low[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int node = path[depth];
        if (low[node] == 0) {
          open[openSize++] = node;
          low[node] = openSize;
        }
        int edge = firstEdge[node];
        if (edge == 0) {
          depth--;
          if (open[low[node] - 1] == node) {
            for (int bottom = low[node] - 1; openSize > bottom; ) {
              int member = open[--openSize];
              low[member] = DONE;
              components[member] = node;
              sets[member] = sets[node];
            }
          }
        } else if (low[edgeTarget[edge]] == 0) {
          path[++depth] = edgeTarget[edge];
        } else {
          low[node] = Math.min(low[node], low[edgeTarget[edge]]);
          sets[node].or(sets[edgeTarget[edge]]);
          firstEdge[node] = nextEdge[edge];
        }
      }
    }
    return components;
  }
}
