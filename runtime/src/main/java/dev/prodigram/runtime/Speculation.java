package dev.prodigram.runtime;

import dev.prodigram.runtime.Detour.Route;
import dev.prodigram.runtime.Graph.Edge;
import dev.prodigram.runtime.Graph.Node;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows every reading from the real stack's present state, on states alone, until one is left.
 * The readings share their stacks, so nested forks cost no more than one.
 *
 * <p>Its caller sees one sequence of tokens. Where readings would cut the text differently, a
 * {@link Detour} goes ahead to find the tokens of the one that wins, and those are then read.
 */
final class Speculation implements Context {
  final Tables tables;
  final Stack stack;
  private final int workPerToken;
  private long work;
  private Front front;

  /** What is left of a detour's route, or null if none is being followed. */
  private @Nullable Route route;

  /** The route that begins with the token just read. A supply may yet read that token again. */
  private @Nullable Route proposed;

  Speculation(Tables tables, Stack stack, int workPerToken) {
    this.tables = tables;
    this.stack = stack;
    this.workPerToken = workPerToken;
    this.front = new Front(this, List.of(real(stack.top)), false);
    // What is on the stack was paid for when it was pushed, and may all be reduced at once.
    this.work = workPerToken * (10L + stack.top);
  }

  /** Another that is where this one is, and moves on by itself. */
  Speculation copy() {
    Speculation copy = new Speculation(tables, stack, workPerToken);
    copy.front = new Front(copy, front.heads, front.isAccepted);
    copy.work = work;
    copy.route = route;
    copy.proposed = proposed;
    return copy;
  }

  @Override
  public int row() {
    return StateTable.OPEN_ROW;
  }

  @Override
  public Fit fit(int token) {
    return (route == null ? front : route.context()).fit(token);
  }

  /**
   * Checks the token that a supply has just read for these readings, and returns the one to take,
   * which the supply then describes.
   *
   * @param from where the supply stood before, with that mark
   */
  int review(int token, Tokens tokens, Lexer lexer, int from, @Nullable Object mark) {
    proposed = null;
    if (route != null || token <= TokenTable.END || !tables.rules.hasForks || !lexer.hides(token)) {
      return token;
    }
    Detour detour = new Detour(this, tokens, lexer);
    proposed = detour.find(front, from, mark, token);
    return detour.backUp();
  }

  /** Has each reading take the token that {@code tokens} stands at. Returns false if none can. */
  boolean take(int token, Tokens tokens) {
    Route taken = route == null ? proposed : route;
    proposed = null;
    Front next =
        taken == null
            ? front.after(token, tokens.start, tokens.end, tokens.afterGap)
            : taken.next() == null ? taken.arrival() : front;
    route = taken == null ? null : taken.next();
    front = next == null ? front : next;
    return next != null;
  }

  boolean isAccepted() {
    return front.isAccepted;
  }

  /** The top of the one stack that is left, or null while there are several. */
  @Nullable Node survivor() {
    return route == null ? front.survivor() : null;
  }

  /** Tries a token. That is no part of the work of the readings, however many are tried. */
  Step attempt(List<Node> heads, int token) {
    long before = work;
    Step step = new Step(this, tables, heads, token);
    step.cost = before - work;
    work = before;
    return step;
  }

  /** Accounts for a step that is taken. */
  void pay(Step step) {
    work += workPerToken - step.cost;
  }

  Node node(int state, Node below, int end, int holder, @Nullable Step step) {
    if (below.depth >= stack.maxDepth()) {
      // A feed's readings have no source of their own.
      int at = Math.min(end, stack.source.text().length());
      throw stack.tooDeep(at, at);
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
      int end = Math.min(front.heads.get(0).end, stack.source.text().length());
      throw new LimitException(
          stack.source.span(end, end),
          "too many readings are open here: following them takes more than "
              + workPerToken
              + " steps a token. To allow more, use parser().withMaxForkWork");
    }
  }
}
