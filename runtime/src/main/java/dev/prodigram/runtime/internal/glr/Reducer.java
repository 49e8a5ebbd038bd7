package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.glr.Edge.Derivation;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.StateSimulator;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All reductions that one token causes in all readings, with Farshi's care for empty rules. It
 * changes no earlier node, so a token may be tried and dropped.
 */
final class Reducer {
  /** What is wanted of it. */
  enum Goal {
    /** Every reading that can take the token. */
    ALL,
    /** Those that do not break {@code @NoSkip}. */
    ALL_WITHOUT_GAPS,
    /** Only whether there is one, and one that allows a gap before the token. */
    ANY,
    /** The same, but along only those edges that every stack under a head has. */
    ANY_SHARED
  }

  /**
   * A reading that can take the token, with the shift or the accept that does so.
   *
   * @param isGlued whether the token must follow with nothing skipped
   */
  record Taker(Node node, int move, boolean isGlued) {}

  /** A derivation, as a key that tells whether it is new. */
  private record Way(Edge edge, int rule, List<Edge> parts) {}

  private final int token;
  private final int skipSets;
  final List<Taker> takers = new ArrayList<>(4);

  /** The steps that it took. They count against the limit only if the token is taken. */
  long cost;

  /** Whether it has left out a path that is not {@linkplain Goal#ANY_SHARED shared}. */
  boolean metBranch;

  private final GraphStack graph;
  private final StateTable states;
  private final RuleTable rules;
  private final Goal goal;
  private final boolean wantsAll;
  private final int number;
  private final int end;
  private final List<Node> nodes;
  private final List<Edge> lateEdges = new ArrayList<>(0);
  private int done;

  /** Whether a reading has been found that allows a gap before the token. */
  boolean hasFreeTaker;

  /** The derivations of those edges that have several. */
  private @Nullable Set<Way> ways;

  private Reducer(GraphStack graph, List<Node> heads, int token, int skipSets, Goal goal) {
    this.graph = graph;
    this.states = graph.tables.states;
    this.rules = graph.tables.rules;
    this.token = token;
    this.skipSets = skipSets;
    this.goal = goal;
    this.wantsAll = goal == Goal.ALL || goal == Goal.ALL_WITHOUT_GAPS;
    this.number = graph.nextReducer();
    this.end = heads.get(0).end;
    this.nodes = new ArrayList<>(heads.size() + 6);
    for (int i = 0; i < heads.size(); i++) {
      nodes.add(heads.get(i));
    }
  }

  static Reducer of(GraphStack graph, List<Node> heads, int token, int skipSets, Goal goal) {
    Reducer reducer = new Reducer(graph, heads, token, skipSets, goal);
    long before = graph.steps;
    reducer.run(heads.size());
    reducer.cost = graph.steps - before;
    graph.excuse(reducer.cost);
    return reducer;
  }

  private void run(int heads) {
    while ((done < nodes.size() || !lateEdges.isEmpty()) && (wantsAll || !hasFreeTaker)) {
      if (lateEdges.isEmpty()) {
        act(nodes.get(done++), null);
        continue;
      }
      // An edge that came after its node had acted opens new paths for all that have.
      Edge late = lateEdges.remove(lateEdges.size() - 1);
      for (int i = heads; i < done; i++) {
        act(nodes.get(i), late);
      }
    }
    // An older node must not keep these alive, since the token may only have been tried.
    for (int i = heads; i < nodes.size(); i++) {
      for (Edge edge = nodes.get(i).edges; edge != null; edge = edge.sibling) {
        edge.below.latest = null;
        edge.earlier = null;
      }
    }
  }

  private void act(Node node, @Nullable Edge through) {
    int move = states.move(node.state, token);
    if (StateTable.isFork(move)) {
      for (int choice : states.choices(move)) {
        act(node, choice, through);
      }
    } else if (move != StateTable.ERROR) {
      act(node, move, through);
    }
  }

  private void act(Node node, int move, @Nullable Edge through) {
    if (move < StateTable.ACCEPT) {
      int rule = StateTable.rule(move);
      if (graph.path.length < rules.length[rule]) {
        graph.path = new Edge[2 * rules.length[rule]];
      }
      descend(node, rule, graph.path, rules.length[rule], through);
    } else if (through == null) {
      add(node, move, node.holder);
    }
  }

  private void add(Node node, int move, int holder) {
    if (!graph.tables.mayFollow(skipSets, holder, token)) {
      return;
    }
    boolean isGlued = states.hasGlue && states.isGlued(holder, token);
    takers.add(new Taker(node, move, isGlued));
    hasFreeTaker |= !isGlued;
  }

  /**
   * Reduces along each path of {@code left} more edges, which must use {@code through} if that is
   * given.
   */
  private void descend(Node at, int rule, Edge[] parts, int left, @Nullable Edge through) {
    graph.spend(end);
    if (left == 0) {
      if (through == null) {
        reduce(at, rule, parts);
      }
    } else if (through == null) {
      Edge first = requireNonNull(graph.edgesOf(at));
      if (goal == Goal.ANY_SHARED && first.sibling != null && at.step != number) {
        metBranch = true;
        return;
      }
      for (Edge edge = first; edge != null; edge = edge.sibling) {
        parts[left - 1] = edge;
        descend(edge.below, rule, parts, left - 1, null);
      }
    } else if (at.step == number) {
      if (at == through.above) {
        parts[left - 1] = through;
        descend(through.below, rule, parts, left - 1, null);
      }
      // Only an empty symbol leads on to another node of this step.
      for (int i = 0; i < nodes.size(); i++) {
        Edge edge = nodes.get(i).step == number ? edgeBetween(at, nodes.get(i)) : null;
        if (edge != null && edge != through) {
          parts[left - 1] = edge;
          descend(edge.below, rule, parts, left - 1, through);
        }
      }
    }
  }

  private void reduce(Node below, int rule, Edge[] path) {
    int length = rules.length[rule];
    int state = states.target(below.state, rules.left[rule]);
    if (states.move(state, token) == StateTable.ERROR
        || (goal == Goal.ALL_WITHOUT_GAPS
            && rules.noSkip[rule]
            && Edge.breakGlue(Arrays.copyOf(path, length), rules, rule))) {
      return;
    }
    int start = ParseStack.EMPTY;
    for (int i = 0; i < length && start == ParseStack.EMPTY; i++) {
      start = path[i].start;
    }
    boolean needsStack = wantsAll && (token != TokenTable.END || graph.keepsForest());
    if (!needsStack && endsAlone(below, state, start)) {
      return;
    }
    int index = nodes.size() - 1;
    while (index >= 0 && (nodes.get(index).state != state || nodes.get(index).step != number)) {
      index--;
    }
    Node above = index >= 0 ? nodes.get(index) : graph.node(state, below, start, end, number);
    if (index < 0) {
      nodes.add(above);
    }
    Edge edge = index < 0 ? null : edgeBetween(above, below);
    if (edge == null) {
      edge = above.link(below, start);
      edge.earlier = below.latest;
      below.latest = edge;
      if (index >= 0 && (index < done || above.latest != null)) {
        lateEdges.add(edge);
      }
    }
    if (wantsAll && graph.keepsForest()) {
      Edge[] parts = Arrays.copyOf(path, length);
      if (isNew(edge, rule, parts)) {
        edge.derivations = new Derivation(rule, parts, edge.derivations);
      }
    }
  }

  /** Leaves the rest of a reading to the simulator and its shortcuts, if that can finish it. */
  private boolean endsAlone(Node below, int state, int start) {
    long before = graph.steps;
    int move =
        below.step == number
            ? StateSimulator.UNDECIDED
            : graph.simulator.runFrom(below, state, start, token);
    // These steps are excused with all the others.
    graph.excuse(before - graph.steps);
    if (move != StateSimulator.UNDECIDED
        && move != StateTable.ERROR
        && !(goal == Goal.ALL_WITHOUT_GAPS && graph.simulator.breaksNoSkip())) {
      add(below, move, graph.simulator.holder());
    }
    return move != StateSimulator.UNDECIDED;
  }

  /** A path with a late edge may be found twice. */
  private boolean isNew(Edge edge, int rule, Edge[] parts) {
    Derivation last = edge.derivations;
    if (last == null) {
      return true;
    }
    if (last.next == null && last.rule == rule && Arrays.equals(last.parts, parts)) {
      return false;
    }
    // The first two are compared one by one, and only any later ones are hashed.
    if (last.next == null) {
      return true;
    }
    ways = ways == null ? new HashSet<>() : ways;
    if (last.next.next == null) {
      ways.add(new Way(edge, last.rule, List.of(last.parts)));
      ways.add(new Way(edge, last.next.rule, List.of(last.next.parts)));
    }
    return ways.add(new Way(edge, rule, List.of(parts)));
  }

  /** Few edges of this step come down to any one node, so the search is short. */
  private static @Nullable Edge edgeBetween(Node above, Node below) {
    for (Edge edge = below.latest; edge != null; edge = edge.earlier) {
      if (edge.above == above) {
        return edge;
      }
    }
    return null;
  }
}
