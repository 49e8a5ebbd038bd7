package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.internal.glr.GraphStack.Edge;
import dev.prodigram.runtime.internal.glr.GraphStack.Node;
import dev.prodigram.runtime.internal.glr.LexicalFork.Route;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows every reading from the real stack's present state, on states alone, until one is left.
 * The readings share their stacks, so nested forks cost no more than one.
 *
 * <p>Its caller sees one sequence of tokens. Where readings would cut the text differently, a
 * {@link LexicalFork} goes ahead to find the tokens of the one that wins, and those are then read.
 */
public final class GlrParser implements LexerContext {
  final ParseTables tables;
  final ParseStack stack;
  private final int workPerToken;
  private long work;
  private Frontier front;

  /** What is left of a detour's route, or null if none is being followed. */
  private @Nullable Route route;

  /** The route that begins with the token just read. A supply may yet read that token again. */
  private @Nullable Route proposed;

  public GlrParser(ParseTables tables, ParseStack stack, int workPerToken) {
    this.tables = tables;
    this.stack = stack;
    this.workPerToken = workPerToken;
    this.front = new Frontier(this, List.of(real(stack.top)), false);
    // What is on the stack was paid for when it was pushed, and may all be reduced at once.
    this.work = workPerToken * (10L + stack.top);
  }

  /** Another that is where this one is, and moves on by itself. */
  public GlrParser copy() {
    GlrParser copy = new GlrParser(tables, stack, workPerToken);
    copy.front = new Frontier(copy, front.heads, front.isAccepted);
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

  @Override
  public boolean isForked() {
    return true;
  }

  @Override
  public int review(int token, TokenSource tokens, Lexer lexer, int from, @Nullable Object mark) {
    proposed = null;
    if (route != null || token <= TokenTable.END || !tables.rules.hasForks || !lexer.hides(token)) {
      return token;
    }
    LexicalFork detour = new LexicalFork(this, tokens, lexer);
    proposed = detour.find(front, from, mark, token);
    return detour.backUp();
  }

  /** Has each reading take the token that {@code tokens} stands at. Returns false if none can. */
  public boolean take(int token, TokenSource tokens) {
    Route taken = route == null ? proposed : route;
    proposed = null;
    Frontier next =
        taken == null
            ? front.after(token, tokens.start, tokens.end, tokens.afterGap)
            : taken.next() == null ? taken.arrival() : front;
    route = taken == null ? null : taken.next();
    front = next == null ? front : next;
    return next != null;
  }

  public boolean isAccepted() {
    return front.isAccepted;
  }

  /** The top of the one stack that is left, or null while there are several. */
  public @Nullable Node survivor() {
    return route == null ? front.survivor() : null;
  }

  /** Tries a token. That is no part of the work of the readings, however many are tried. */
  Reducer attempt(List<Node> heads, int token) {
    long before = work;
    Reducer step = new Reducer(this, tables, heads, token);
    step.cost = before - work;
    work = before;
    return step;
  }

  /** Accounts for a step that is taken. */
  void pay(Reducer step) {
    work += workPerToken - step.cost;
  }

  Node node(int state, Node below, int end, int holder, @Nullable Reducer step) {
    if (below.depth >= stack.maxDepth()) {
      // A feed's readings have no source of their own.
      int at = Math.min(end, stack.source.text().length());
      throw stack.tooDeep(at, at);
    }
    return new Node(state, below.depth + 1, end, holder, -1, step);
  }

  @Nullable Edge edgesOf(Node node) {
    if (node.edges == null && node.slot > 0) {
      GraphStack.link(node, real(node.slot - 1), stack.starts[node.slot]);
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
      throw Failures.limit(
          stack.source.span(end, end),
          "too many readings are open here: following them takes more than "
              + workPerToken
              + " steps a token. To allow more, use parser().withMaxForkWork");
    }
  }
}
