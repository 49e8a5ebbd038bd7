package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.Arrays;

/**
 * Tells exactly which tokens can come next, by trying their reductions on the states alone and
 * leaving the stack as it is (Denny's lookahead correction).
 */
final class Lookahead implements LexerContext {
  private final ParseTables tables;
  private final int maxForkWork;
  private final StateTable states;
  private final RuleTable rules;
  private final ParseStack stack;

  /** The states that the trial has pushed over what it left of the real stack. */
  private int[] pushed = new int[8];

  Lookahead(ParseTables tables, ParseStack stack, int maxForkWork) {
    this.tables = tables;
    this.maxForkWork = maxForkWork;
    this.states = tables.states;
    this.rules = tables.rules;
    this.stack = stack;
  }

  @Override
  public int row() {
    return states.rows[stack.states[stack.top]];
  }

  @Override
  public Fit fit(int token) {
    // Whether a gap is allowed is up to the state whose symbol holds the last token.
    int holder = stack.holder(stack.top);
    int holderState = stack.states[holder];
    int kept = stack.top;
    int count = 0;
    int state = stack.states[kept];
    while (true) {
      int move = states.move(state, token);
      if (move >= StateTable.ACCEPT) {
        if (move == StateTable.ERROR) {
          return Fit.NO;
        }
        return states.hasGlue && states.isGlued(holderState, token) ? Fit.GLUED : Fit.FREE;
      }
      if (StateTable.isFork(move)) {
        return speculate().fit(token);
      }
      int rule = StateTable.rule(move);
      count -= rules.length[rule];
      if (count < 0) {
        kept += count;
        count = 0;
      }
      state = states.target(count == 0 ? stack.states[kept] : pushed[count - 1], rules.left[rule]);
      if (count == pushed.length) {
        if (kept + count > stack.maxDepth()) {
          throw stack.tooDeep(stack.ends[stack.top], stack.ends[stack.top]);
        }
        pushed = Arrays.copyOf(pushed, 2 * count);
      }
      pushed[count++] = state;
      if (kept + count <= holder) {
        holder = kept + count;
        holderState = state;
      }
    }
  }

  /** The context for when there is more than one move. */
  GlrParser speculate() {
    return new GlrParser(tables, stack, maxForkWork);
  }
}
