package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Graph.Edge;
import dev.prodigram.runtime.Graph.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows every reading from the real stack's present state, on states alone, until one is left.
 * The readings share their stacks, so nested forks cost no more than one.
 */
final class Speculation implements Context {
  private final Tables tables;
  private final Stack stack;
  private final int workPerToken;
  private List<Node> heads;
  private @Nullable Node accepted;

  /** The steps tried for the next token. */
  private final List<Step> tried = new ArrayList<>(4);

  private long work;

  Speculation(Tables tables, Stack stack, int workPerToken) {
    this.tables = tables;
    this.stack = stack;
    this.workPerToken = workPerToken;
    this.heads = List.of(real(stack.top));
    // What is on the stack was paid for when it was pushed, and may all be reduced at once.
    this.work = workPerToken * (10L + stack.top);
  }

  /** Another that is where this one is, and moves on by itself. */
  Speculation copy() {
    Speculation copy = new Speculation(tables, stack, workPerToken);
    copy.heads = heads;
    copy.work = work;
    return copy;
  }

  @Override
  public int row() {
    return StateTable.OPEN_ROW;
  }

  @Override
  public Fit fit(int token) {
    boolean possible = false;
    for (Node head : heads) {
      possible |= tables.states.move(head.state, token) != StateTable.ERROR;
    }
    Fit fit = Fit.NO;
    if (possible) {
      for (Step.Taker taker : step(token).takers) {
        if (!isGlued(taker, token)) {
          return Fit.FREE;
        }
        fit = Fit.GLUED;
      }
    }
    return fit;
  }

  private boolean isGlued(Step.Taker taker, int token) {
    return tables.states.hasGlue && tables.states.isGlued(taker.node().holder, token);
  }

  private Step step(int token) {
    for (Step step : tried) {
      if (step.token == token) {
        return step;
      }
    }
    // A try is no part of the work of the readings, however many tokens are asked about.
    long before = work;
    Step step = new Step(this, tables, heads, token);
    step.cost = before - work;
    work = before;
    tried.add(step);
    return step;
  }

  /** Has each reading take the token that {@code tokens} stands at. Returns false if none can. */
  boolean take(int token, Tokens tokens) {
    Step step = step(token);
    List<Node> shifted = new ArrayList<>(step.takers.size());
    for (Step.Taker taker : step.takers) {
      if (taker.move() == StateTable.ACCEPT) {
        accepted = taker.node();
        return true;
      }
      if (!tokens.afterGap || !isGlued(taker, token)) {
        Graph.link(head(shifted, taker, tokens.end), taker.node(), tokens.start);
      }
    }
    if (shifted.isEmpty()) {
      return false;
    }
    heads = shifted;
    tried.clear();
    work += workPerToken - step.cost;
    return true;
  }

  private Node head(List<Node> shifted, Step.Taker taker, int end) {
    for (Node head : shifted) {
      if (head.state == taker.move()) {
        return head;
      }
    }
    Node head = node(taker.move(), taker.node(), end, taker.move(), null);
    shifted.add(head);
    return head;
  }

  boolean isAccepted() {
    return accepted != null;
  }

  /** The top of the one stack that is left, or null while there are several. */
  @Nullable Node survivor() {
    if (accepted != null || heads.size() > 1) {
      return accepted;
    }
    Node at = heads.get(0);
    while (at.single == null && at.slot < 0 && requireNonNull(at.edges).sibling == null) {
      at = at.edges.below;
    }
    boolean single = at.single != null ? at.single : at.slot >= 0;
    for (Node walked = heads.get(0); walked != at; walked = requireNonNull(walked.edges).below) {
      walked.single = single;
    }
    return single ? heads.get(0) : null;
  }

  Node node(int state, Node below, int end, int holder, @Nullable Step step) {
    if (below.depth >= stack.maxDepth()) {
      throw stack.tooDeep(end, end);
    }
    return new Node(state, below.depth + 1, end, holder, -1, step);
  }

  @Nullable Edge edgesOf(Node node) {
    if (node.edges == null && node.slot > 0) {
      Graph.link(node, real(node.slot - 1), stack.starts[node.slot]);
    }
    return node.edges;
  }

  private Node real(int slot) {
    return new Node(
        stack.states[slot], slot, stack.ends[slot], stack.states[stack.holder(slot)], slot, null);
  }

  void spend() {
    if (--work < 0) {
      int end = heads.get(0).end;
      throw new LimitException(
          stack.source.span(end, end),
          "too many readings are open here: following them takes more than "
              + workPerToken
              + " steps a token. To allow more, use parser().withMaxForkWork");
    }
  }
}
