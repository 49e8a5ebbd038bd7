package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lex.Hashes;
import dev.prodigram.runtime.internal.lr.ParseStack;
import org.jspecify.annotations.Nullable;

/**
 * A state on one or more stacks of a {@link GraphStack}. Once its step is over, it never changes.
 */
public final class Node {
  public final int state;

  /** How many symbols lie below it, on the first stack that led to it. */
  public final int depth;

  /** The end of the last token below it. */
  final int end;

  /** The state whose symbol holds that token, which says whether a gap may follow. */
  final int holder;

  /** Its slot on the driver's stack, or -1. */
  final int slot;

  /** The number of the {@link Reducer} that made it, or 0. Each makes one node for a state. */
  final int step;

  /** The latest of the edges down. Those of a node on the driver's stack are made on demand. */
  @Nullable Edge edges;

  /** The latest edge that the step under way has brought down to it. */
  @Nullable Edge latest;

  /** Whether just one path leads down from it, once that is known. */
  @Nullable Boolean single;

  GraphSimulator.@Nullable Shortcut shortcuts;

  long hash;

  Node(int state, int depth, int end, int holder, int slot, int step) {
    this.state = state;
    this.depth = depth;
    this.end = end;
    this.holder = holder;
    this.slot = slot;
    this.step = step;
  }

  /** The same for two nodes that top the same stacks, and otherwise almost never. */
  public long hash() {
    return hash;
  }

  /** Adds a symbol that leads here from another node. */
  Edge link(Node below, int start) {
    Edge edge = new Edge(this, below, start);
    edges = edge;
    hash += Hashes.mix(below.hash, 2L * state + (start == ParseStack.EMPTY ? 1 : 0));
    return edge;
  }

  /** The first edge down. Unlike later ones, it is never part of a cycle. */
  Edge oldest() {
    Edge edge = requireNonNull(edges);
    while (edge.sibling != null) {
      edge = edge.sibling;
    }
    return edge;
  }
}
