package dev.prodigram.runtime.internal.glr;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.StateSimulator;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tops of the stacks of the readings that stand at one place in a text: one, unless a fork is
 * open. It is immutable, so any number of tokens can be tried from it.
 */
public final class Frontier implements LexerContext {
  final GraphStack graph;
  private final List<Node> heads;

  /** Whether the one head has accepted the end of input. */
  private final boolean isAccepted;

  Frontier(GraphStack graph, List<Node> heads, boolean isAccepted) {
    this.graph = graph;
    this.heads = heads;
    this.isAccepted = isAccepted;
  }

  public GraphStack graph() {
    return graph;
  }

  public List<Node> heads() {
    return heads;
  }

  public boolean isAccepted() {
    return isAccepted;
  }

  /** The same for two frontiers that have the same stacks, and otherwise almost never. */
  public long hash() {
    long hash = 0;
    for (int i = 0; i < heads.size() && !isAccepted; i++) {
      hash += heads.get(i).hash;
    }
    return hash;
  }

  /** These readings and those of another frontier at the same place. */
  Frontier with(Frontier other) {
    List<Node> both = new ArrayList<>(heads);
    both.addAll(other.heads);
    return new Frontier(graph, both, false);
  }

  @Override
  public int row() {
    return heads.size() == 1 ? graph.tables.states.rows[heads.get(0).state] : StateTable.OPEN_ROW;
  }

  @Override
  public boolean isForked() {
    return graph.tables.rules.hasForks && !isSingle();
  }

  @Override
  public int skipSets() {
    SkipTable skips = graph.tables.skips;
    int sets = 0;
    for (int i = 0; i < heads.size(); i++) {
      sets |= skips == null ? 1 : skips.candidates[heads.get(i).state];
    }
    return sets;
  }

  @Override
  public boolean isInner(int token, int rival) {
    return heads.stream().anyMatch(head -> graph.simulator.isInner(head, token, rival));
  }

  @Override
  public Fit fit(int token) {
    return fit(token, SkipTable.ANY);
  }

  @Override
  public Fit fit(int token, int skipSets) {
    Fit fit = Fit.NO;
    boolean isUndecided = false;
    for (int i = 0; i < heads.size() && !isAccepted; i++) {
      int move = graph.simulator.run(heads.get(i), token);
      if (move == StateSimulator.UNDECIDED) {
        if (skipSets == SkipTable.ANY && graph.simulator.mayShift()) {
          return Fit.FREE;
        }
        isUndecided = true;
      } else if (move != StateTable.ERROR && graph.simulator.mayFollow(skipSets)) {
        if (!graph.simulator.isGlued()) {
          return Fit.FREE;
        }
        fit = Fit.GLUED;
      }
    }
    if (!isUndecided) {
      return fit;
    }
    Reducer any = Reducer.of(graph, heads, token, skipSets, Reducer.Goal.ANY);
    return any.hasFreeTaker ? Fit.FREE : any.takers.isEmpty() ? Fit.NO : Fit.GLUED;
  }

  /** The readings after a token that has no place in the text, or null if none can take it. */
  public @Nullable Frontier after(int kind, boolean afterGap) {
    return after(kind, afterGap, SkipTable.ANY, null);
  }

  /** The same after a gap that only these skip sets allow. */
  public @Nullable Frontier after(int kind, boolean afterGap, int skipSets) {
    return after(kind, afterGap, skipSets, null);
  }

  /** The readings after a token, or null if none can take it. */
  public @Nullable Frontier after(Token token) {
    return after(token.kind(), token.afterGap(), token.skipSets(), token);
  }

  private @Nullable Frontier after(
      int kind, boolean afterGap, int skipSets, @Nullable Token token) {
    if (isAccepted || !mayTake(kind)) {
      return null;
    }
    int start = token == null ? heads.get(0).end : token.start();
    int end = token == null ? start : token.end();
    GraphSimulator simulator = graph.simulator;
    int move =
        heads.size() > 1 || graph.keepsForest()
            ? StateSimulator.UNDECIDED
            : simulator.run(heads.get(0), kind);
    if (move == StateSimulator.UNDECIDED) {
      return afterAll(kind, afterGap, skipSets, start, end, token);
    }
    if (move == StateTable.ERROR
        || !simulator.mayFollow(skipSets)
        || (graph.obeysNoSkip() && simulator.breaksNoSkip())) {
      return null;
    }
    if (move == StateTable.ACCEPT) {
      return new Frontier(graph, heads, true);
    }
    return afterGap && simulator.isGlued()
        ? null
        : shifted(List.of(graph.push(simulator.top(heads.get(0).end), move, start, end)));
  }

  private boolean mayTake(int kind) {
    for (int i = 0; i < heads.size(); i++) {
      if (graph.tables.states.move(heads.get(i).state, kind) != StateTable.ERROR) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Frontier afterAll(
      int kind, boolean afterGap, int skipSets, int start, int end, @Nullable Token token) {
    Reducer.Goal goal = graph.obeysNoSkip() ? Reducer.Goal.ALL_WITHOUT_GAPS : Reducer.Goal.ALL;
    Reducer step = Reducer.of(graph, heads, kind, skipSets, goal);
    List<Node> shifted = new ArrayList<>(step.takers.size());
    for (Reducer.Taker taker : step.takers) {
      if (taker.move() == StateTable.ACCEPT) {
        return new Frontier(graph, List.of(taker.node()), true);
      }
      if (!afterGap || !taker.isGlued()) {
        Edge edge = head(shifted, taker, start, end).link(taker.node(), start);
        edge.token = graph.keepsForest() ? token : null;
      }
    }
    graph.excuse(shifted.isEmpty() ? 0 : -step.cost);
    return shifted(shifted);
  }

  private Node head(List<Node> shifted, Reducer.Taker taker, int start, int end) {
    for (Node head : shifted) {
      if (head.state == taker.move()) {
        return head;
      }
    }
    Node head = graph.node(taker.move(), taker.node(), start, end, 0);
    shifted.add(head);
    return head;
  }

  private @Nullable Frontier shifted(List<Node> all) {
    List<Node> kept = all;
    for (int i = 0; i < all.size() && graph.obeysNoSkip(); i++) {
      if (isDoomed(all.get(i))) {
        kept = all.stream().filter(head -> !isDoomed(head)).toList();
        break;
      }
    }
    if (kept.isEmpty()) {
      return null;
    }
    graph.steps++;
    graph.excuse(1);
    graph.earn();
    return new Frontier(graph, kept, false);
  }

  /** Whether each rule that the head may be in has a gap already where it may have none. */
  private boolean isDoomed(Node head) {
    GrammarTable grammar = graph.tables.outline();
    for (int item : grammar.kernels[head.state]) {
      if (!graph.tables.rules.noSkip[grammar.rules[item]]) {
        return false;
      }
      Edge[] parts = new Edge[grammar.dot(item)];
      Node at = head;
      for (int i = parts.length - 1; i >= 0; at = parts[i--].below) {
        parts[i] = requireNonNull(at.edges);
        if (parts[i].sibling != null) {
          return false;
        }
      }
      if (!Edge.breakGlue(parts, graph.tables.rules, grammar.rules[item])) {
        return false;
      }
    }
    return true;
  }

  /** Whether just one stack is left. */
  boolean isSingle() {
    if (heads.size() > 1) {
      return false;
    }
    Node at = heads.get(0);
    while (at.single == null && at.slot < 0 && requireNonNull(at.edges).sibling == null) {
      at = at.edges.below;
    }
    boolean single = at.single != null ? at.single : at.slot >= 0;
    for (Node walked = heads.get(0); walked != at; walked = requireNonNull(walked.edges).below) {
      walked.single = single;
    }
    return single;
  }
}
