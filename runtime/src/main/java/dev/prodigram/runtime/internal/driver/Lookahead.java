package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GraphStack;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.lr.StateSimulator;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.StateTable;
import org.jspecify.annotations.Nullable;

/** Tells the lexer exactly which tokens can come next on the driver's stack. */
final class Lookahead extends StateSimulator implements LexerContext {
  /** A longer walk is left to the graph, which remembers it. */
  private static final int MAX_POPPED = 64;

  private final ParseTables tables;
  private final int maxForkWork;
  private final ParseStack stack;

  /** The highest slot that the simulation has left. */
  private int kept;

  private @Nullable GraphStack graph;

  Lookahead(ParseTables tables, ParseStack stack, int maxForkWork) {
    super(tables);
    this.tables = tables;
    this.maxForkWork = maxForkWork;
    this.stack = stack;
  }

  @Override
  public int row() {
    return states.rows[stack.states[stack.top]];
  }

  @Override
  public int skipSets() {
    return tables.skips == null ? 1 : tables.skips.candidates[stack.states[stack.top]];
  }

  @Override
  public boolean isInner(int token, int rival) {
    kept = stack.top;
    count = 0;
    int move = simulate(token, rival);
    return move == UNDECIDED ? frontier().isInner(token, rival) : move > 0;
  }

  @Override
  public Fit fit(int token) {
    return fit(token, SkipTable.ANY);
  }

  @Override
  public Fit fit(int token, int skipSets) {
    kept = stack.top;
    count = 0;
    int move = simulate(token);
    if (move == UNDECIDED) {
      return skipSets == SkipTable.ANY && mayShift() ? Fit.FREE : frontier().fit(token, skipSets);
    }
    if (move == StateTable.ERROR || (!states.hasGlue && skipSets == SkipTable.ANY)) {
      return move == StateTable.ERROR ? Fit.NO : Fit.FREE;
    }
    // Whether a gap is allowed is up to the state whose symbol holds the last token.
    int holder = stack.holder(stack.top);
    int state = kept < holder ? pushed[0] : stack.states[holder];
    if (!tables.mayFollow(skipSets, state, token)) {
      return Fit.NO;
    }
    return states.isGlued(state, token) ? Fit.GLUED : Fit.FREE;
  }

  @Override
  protected int baseState() {
    return stack.states[kept];
  }

  @Override
  protected int pop(int rule, int symbols) {
    kept -= symbols;
    return stack.top - kept > MAX_POPPED ? UNDECIDED : rules.left[rule];
  }

  /** The stack as the one reading from which others may fork. */
  Frontier frontier() {
    if (graph == null) {
      graph = GraphStack.parsing(tables, stack, maxForkWork);
    }
    return graph.top();
  }

  /** Notes that the stack may have changed otherwise than by the moves of a parse. */
  void forget() {
    graph = null;
  }
}
