package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A graph-structured stack: many stacks of states that share whatever they have in common (Tomita,
 * "Efficient Parsing for Natural Language"). It only grows, so a {@link Frontier} on it stays valid
 * for as long as it is kept. This class makes the nodes, and holds the limits on them.
 */
public final class GraphStack {
  private enum Purpose {
    /** Keeps every derivation, so that the driver can make the moves of the best. */
    PARSE,
    /** Keeps none, and drops a reading that breaks {@code @NoSkip}. */
    RECOGNIZE,
    /** Keeps none, and has no limits, since a search has a budget of its own. */
    SEARCH
  }

  /** The moves made so far. A search counts its other work here too. */
  public long steps;

  final ParseTables tables;
  final GraphSimulator simulator;

  /** The path along which a {@link Reducer} is going down. */
  Edge[] path = new Edge[0];

  private final Purpose purpose;
  private final ParseStack stack;
  private final int stepsPerToken;
  private final Node bottom;

  /** What {@link #steps} may come to. */
  private long allowed;

  private int reducers;

  /** By slot: the last node that stood for it. It keeps the simulator's shortcuts. */
  private @Nullable Node[] mirrors = new Node[0];

  private GraphStack(Purpose purpose, ParseTables tables, ParseStack stack, int stepsPerToken) {
    this.purpose = purpose;
    this.tables = tables;
    this.stack = stack;
    this.stepsPerToken = stepsPerToken;
    this.bottom = new Node(0, 0, stack.ends[0], 0, 0, 0);
    this.simulator = new GraphSimulator(this);
  }

  /**
   * A graph that grows from the driver's stack. A frontier holds only until that changes, and it
   * may change only by the moves of a parse.
   */
  public static GraphStack parsing(ParseTables tables, ParseStack stack, int stepsPerToken) {
    return new GraphStack(Purpose.PARSE, tables, stack, stepsPerToken);
  }

  /** A graph that only tells whether a text is in the language. The stack gives it its limit. */
  public static GraphStack recognizing(ParseTables tables, ParseStack empty, int stepsPerToken) {
    return new GraphStack(Purpose.RECOGNIZE, tables, empty, stepsPerToken);
  }

  /** A graph on which to try tokens that have no place in the text. */
  public static GraphStack searching(ParseTables tables, Source source) {
    return new GraphStack(Purpose.SEARCH, tables, new ParseStack(source, 0, Integer.MAX_VALUE), 0);
  }

  /** The one reading that the stack holds from which the graph grows. */
  public Frontier top() {
    // What is on the stack was paid for when it was pushed, and may all be reduced at once.
    allowed = steps + stepsPerToken * (10L + stack.top);
    return new Frontier(this, List.of(stack.top == 0 ? bottom : real(stack.top)), false);
  }

  /** The one reading that another stack holds now. */
  public Frontier copyOf(ParseStack other) {
    Node top = bottom;
    for (int slot = 1; slot <= other.top; slot++) {
      top = push(top, other.states[slot], other.starts[slot], other.ends[slot]);
    }
    steps += other.top;
    return new Frontier(this, List.of(top), false);
  }

  /** A node for one more symbol. Its start is {@link ParseStack#EMPTY} if it holds no token. */
  public Node push(Node below, int state, int start, int end) {
    Node node = node(state, below, start, end, 0);
    node.link(below, start);
    return node;
  }

  /** The nodes that lie that many symbols below one. */
  public List<Node> below(Node top, int symbols) {
    List<Node> level = List.of(top);
    for (int i = 0; i < symbols; i++) {
      Set<Node> next = new LinkedHashSet<>();
      for (Node node : level) {
        for (Edge edge = edgesOf(node); edge != null; edge = edge.sibling) {
          next.add(edge.below);
        }
      }
      level = List.copyOf(next);
    }
    return level;
  }

  boolean keepsForest() {
    return purpose == Purpose.PARSE;
  }

  boolean obeysNoSkip() {
    return purpose == Purpose.RECOGNIZE;
  }

  /** A node that is yet to be linked to the one below. */
  Node node(int state, Node below, int start, int end, int step) {
    if (below.depth >= stack.maxDepth()) {
      throw stack.tooDeep(place(end), place(end));
    }
    int holder = start == ParseStack.EMPTY ? below.holder : state;
    return new Node(state, below.depth + 1, end, holder, -1, step);
  }

  @Nullable Edge edgesOf(Node node) {
    if (node.edges == null && node.slot > 0) {
      node.link(node.slot == 1 ? bottom : real(node.slot - 1), stack.starts[node.slot]);
    }
    return node.edges;
  }

  private Node real(int slot) {
    if (slot >= mirrors.length) {
      mirrors = Arrays.copyOf(mirrors, 2 * slot + 1);
    }
    // Whatever comes to a slot after one below it has changed is made of later text.
    Node known = mirrors[slot];
    int end = stack.ends[slot];
    boolean hasText = stack.starts[slot] != ParseStack.EMPTY && stack.starts[slot] < end;
    if (known == null || !hasText || known.end != end || known.state != stack.states[slot]) {
      known = new Node(stack.states[slot], slot, end, stack.states[stack.holder(slot)], slot, 0);
      mirrors[slot] = hasText ? known : null;
    }
    return known;
  }

  /** A number that no recent {@link Reducer} has had, and that is not 0. */
  int nextReducer() {
    reducers = reducers == -1 ? 1 : reducers + 1;
    return reducers;
  }

  /** Counts a step of following several readings, which have come to the offset. */
  void spend(int offset) {
    if (++steps > allowed && purpose != Purpose.SEARCH) {
      throw Failures.limit(
          ErrorCode.TOO_MANY_READINGS,
          stepsPerToken,
          stack.source.span(place(offset), place(offset)),
          "too many readings are open here: following them takes more than "
              + stepsPerToken
              + " steps a token. To allow more, use parser().withMaxForkWork");
    }
  }

  /** Leaves steps out of the limit, or for a negative number puts them back. */
  void excuse(long count) {
    allowed += count;
  }

  /** Adds to the limit for a token that has been taken. */
  void earn() {
    allowed += stepsPerToken;
  }

  void noticeInterrupt(int offset) {
    Failures.noticeInterrupt(stack.source, place(offset));
  }

  Source source() {
    return stack.source;
  }

  /** Only the driver's stack has the text that the offsets count in. */
  private int place(int offset) {
    return purpose == Purpose.PARSE ? offset : 0;
  }
}
