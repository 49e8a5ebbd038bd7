package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.StateSimulator;
import dev.prodigram.runtime.internal.table.SkipTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The simulator on a graph's nodes, for as long as one path leads down.
 *
 * <p>A token that is only tried may reduce all of a long chain of a right-associative operator, and
 * be tried again after each link. So a long walk leaves shortcuts on the nodes that it passes.
 */
final class GraphSimulator extends StateSimulator {
  /** How many symbols lie between two shortcuts. */
  private static final int STRIDE = 16;

  /** A nonterminal on top of a node, as the token's reductions come to it. */
  private record Stop(Node base, int left, int start) {
    /** All that the reductions from here on depend on, besides the node and the token. */
    int key() {
      return 2 * left + (start > base.end ? 1 : 0);
    }
  }

  /** Where the reductions lead from a stop, and whether one of them breaks {@code @NoSkip}. */
  record Shortcut(int token, int key, Stop target, boolean breaksNoSkip, @Nullable Shortcut next) {}

  private final GraphStack graph;
  private int token;

  /** Whether two tokens are being compared, so that no shortcut may pass where they part. */
  private boolean compares;

  /** What is left of the stack, and the start of the first symbol over it. */
  private Node base;

  private int start;
  private int left;
  private int popped;

  /** The stops that are to get shortcuts, and how many there were at the last forbidden gap. */
  private final List<Stop> stops = new ArrayList<>();

  private int stopsBeforeGap;

  @SuppressWarnings("NullAway.Init") // Each run begins by setting the base.
  GraphSimulator(GraphStack graph) {
    super(graph.tables);
    this.graph = graph;
  }

  /** The shift, acceptance or error that the token comes to from a node, or {@link #UNDECIDED}. */
  int run(Node top, int token) {
    count = 0;
    return run(top, ParseStack.EMPTY, token);
  }

  /** The same from one more state, whose symbol begins at the offset. */
  int runFrom(Node below, int state, int start, int token) {
    pushed[0] = state;
    count = 1;
    return run(below, start, token);
  }

  private int run(Node top, int start, int token) {
    this.token = token;
    this.base = top;
    this.start = start;
    popped = 0;
    stopsBeforeGap = -1;
    int move = simulate(token);
    if (!stops.isEmpty()) {
      leaveShortcuts();
    }
    return move;
  }

  /** Whether the token is shifted in a state in which the rival would go on reducing. */
  boolean isInner(Node top, int token, int rival) {
    count = 0;
    base = top;
    start = ParseStack.EMPTY;
    compares = true;
    int move = simulate(token, rival);
    compares = false;
    return move > 0;
  }

  /** Whether the last run reduced a rule that has a gap where it may have none. */
  boolean breaksNoSkip() {
    return stopsBeforeGap >= 0;
  }

  /** Whether the token of the last run must follow with nothing skipped. */
  boolean isGlued() {
    return states.hasGlue && states.isGlued(holder(), token);
  }

  /** Whether the token of the last run may follow a gap that only these skip sets allow. */
  boolean mayFollow(int skipSets) {
    return skipSets == SkipTable.ANY || graph.tables.mayFollow(skipSets, holder(), token);
  }

  /** The state whose symbol holds the last token, after the last run. */
  int holder() {
    return start == ParseStack.EMPTY ? base.holder : pushed[0];
  }

  /** The stack that the last run has left, given where its last token ends. */
  Node top(int end) {
    Node top = base;
    for (int i = 0; i < count; i++) {
      top = graph.push(top, pushed[i], i == 0 ? start : ParseStack.EMPTY, end);
    }
    return top;
  }

  @Override
  protected int baseState() {
    return base.state;
  }

  @Override
  protected int pop(int rule, int symbols) {
    Node at = base;
    int first = start;
    // The position in the rule of the symbol that begins there.
    int position = symbols;
    boolean hasGap = false;
    for (int i = 0; i < symbols; i++) {
      Edge edge = requireNonNull(graph.edgesOf(at));
      if (edge.sibling != null) {
        return UNDECIDED;
      }
      if (edge.start != ParseStack.EMPTY) {
        hasGap |= first > at.end && rules.isGlued(rule, position);
        position = symbols - 1 - i;
        first = edge.start;
      }
      at = edge.below;
    }
    graph.steps++;
    graph.excuse(1);
    stopsBeforeGap = hasGap ? stops.size() : stopsBeforeGap;
    popped += symbols;
    boolean isStop = popped >= STRIDE && at.depth / STRIDE != base.depth / STRIDE;
    base = at;
    start = first;
    left = rules.left[rule];
    if (!compares && start != ParseStack.EMPTY && (isStop || at.shortcuts != null)) {
      Stop stop = new Stop(base, left, start);
      if (!takeShortcut(stop) && isStop) {
        stops.add(stop);
      }
    }
    return left;
  }

  private boolean takeShortcut(Stop stop) {
    for (Shortcut known = base.shortcuts; known != null; known = known.next()) {
      if (known.token() == token && known.key() == stop.key()) {
        stopsBeforeGap = known.breaksNoSkip() ? stops.size() : stopsBeforeGap;
        base = known.target().base();
        left = known.target().left();
        start = known.target().start();
        return true;
      }
    }
    return false;
  }

  private void leaveShortcuts() {
    Stop target = new Stop(base, left, start);
    for (int i = 0; i < stops.size(); i++) {
      Stop stop = stops.get(i);
      // The target's start must lie below the stop, since what is above will differ next time.
      if (start < stop.start()) {
        Node node = stop.base();
        node.shortcuts =
            new Shortcut(token, stop.key(), target, i < stopsBeforeGap, node.shortcuts);
      }
    }
    stops.clear();
  }
}
