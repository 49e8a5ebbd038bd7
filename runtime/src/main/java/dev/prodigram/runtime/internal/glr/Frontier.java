package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.glr.GraphStack.Node;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tops of the stacks of readings that stand at one place in the text. It does not move. */
final class Frontier implements LexerContext {
  final List<Node> heads;

  /** Whether the one head has accepted the end of input. */
  final boolean isAccepted;

  private final GlrParser speculation;
  private final StateTable states;

  /** The steps tried for the next token. */
  private final List<Reducer> tried = new ArrayList<>(4);

  Frontier(GlrParser speculation, List<Node> heads, boolean isAccepted) {
    this.speculation = speculation;
    this.states = speculation.tables.states;
    this.heads = heads;
    this.isAccepted = isAccepted;
  }

  /** These readings and those of another front at the same place. */
  Frontier with(Frontier other) {
    List<Node> both = new ArrayList<>(heads);
    both.addAll(other.heads);
    return new Frontier(speculation, both, false);
  }

  @Override
  public int row() {
    return StateTable.OPEN_ROW;
  }

  @Override
  public Fit fit(int token) {
    boolean possible = false;
    for (Node head : heads) {
      possible |= states.move(head.state, token) != StateTable.ERROR;
    }
    Fit fit = Fit.NO;
    if (possible) {
      for (Reducer.Taker taker : step(token).takers) {
        if (!isGlued(taker, token)) {
          return Fit.FREE;
        }
        fit = Fit.GLUED;
      }
    }
    return fit;
  }

  private boolean isGlued(Reducer.Taker taker, int token) {
    return states.hasGlue && states.isGlued(taker.node().holder, token);
  }

  private Reducer step(int token) {
    for (Reducer step : tried) {
      if (step.token == token) {
        return step;
      }
    }
    Reducer step = speculation.attempt(heads, token);
    tried.add(step);
    return step;
  }

  /** The readings after a token, or null if none can take it. */
  @Nullable Frontier after(int token, int start, int end, boolean afterGap) {
    Reducer step = step(token);
    List<Node> shifted = new ArrayList<>(step.takers.size());
    for (Reducer.Taker taker : step.takers) {
      if (taker.move() == StateTable.ACCEPT) {
        return new Frontier(speculation, List.of(taker.node()), true);
      }
      if (!afterGap || !isGlued(taker, token)) {
        GraphStack.link(head(shifted, taker, end), taker.node(), start);
      }
    }
    if (shifted.isEmpty()) {
      return null;
    }
    speculation.pay(step);
    return new Frontier(speculation, shifted, false);
  }

  private Node head(List<Node> shifted, Reducer.Taker taker, int end) {
    for (Node head : shifted) {
      if (head.state == taker.move()) {
        return head;
      }
    }
    Node head = speculation.node(taker.move(), taker.node(), end, taker.move(), null);
    shifted.add(head);
    return head;
  }

  /** The top of the one stack that is left, or null while there are several. */
  @Nullable Node survivor() {
    if (isAccepted || heads.size() > 1) {
      return isAccepted ? heads.get(0) : null;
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
}
