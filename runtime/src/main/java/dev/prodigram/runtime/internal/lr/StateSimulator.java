package dev.prodigram.runtime.internal.lr;

import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.table.StateTable;

/**
 * Makes the reductions that a token causes, on states alone, and leaves the stack as it is (Denny's
 * lookahead correction). The states that it pushes lie over what is left of that stack, which a
 * subclass supplies.
 */
public abstract class StateSimulator {
  /** The outcome where one stack is not enough, so that the GLR parser must answer. */
  public static final int UNDECIDED = Integer.MIN_VALUE;

  /** Empty rules can push states without end, which only a graph can hold. */
  private static final int MAX_PUSHED = 16;

  protected final StateTable states;
  protected final RuleTable rules;

  /** The states over what is left of the stack. All but the first are those of empty symbols. */
  protected final int[] pushed = new int[MAX_PUSHED];

  protected int count;

  /** The fork at which the last simulation has stopped, or else an error. */
  private int fork;

  protected StateSimulator(ParseTables tables) {
    this.states = tables.states;
    this.rules = tables.rules;
  }

  /** The state on top of what is left of the stack. */
  protected abstract int baseState();

  /**
   * Takes a rule's first symbols off what is left, and returns the nonterminal to put in their
   * place, or {@link #UNDECIDED}.
   */
  protected abstract int pop(int rule, int symbols);

  /**
   * Whether the last simulation has stopped at a fork of which one choice takes the token freely.
   */
  public final boolean mayShift() {
    if (StateTable.isFork(fork) && !states.hasGlue) {
      for (int choice : states.choices(fork)) {
        if (choice > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** The shift, acceptance or error in which the reductions end, or {@link #UNDECIDED}. */
  protected final int simulate(int token) {
    return simulate(token, token);
  }

  /**
   * The same, for as long as the rival has the same moves. Where they part it is an error, unless
   * the token is shifted and the rival reduces.
   */
  protected final int simulate(int token, int rival) {
    int state = count == 0 ? baseState() : pushed[count - 1];
    fork = StateTable.ERROR;
    while (true) {
      int move = states.move(state, token);
      if (rival != token && move != states.move(state, rival)) {
        return states.move(state, rival) < StateTable.ACCEPT && move > 0 ? move : StateTable.ERROR;
      }
      if (move >= StateTable.ACCEPT) {
        return move;
      }
      if (StateTable.isFork(move) || count == MAX_PUSHED) {
        fork = move;
        return UNDECIDED;
      }
      int rule = StateTable.rule(move);
      int left = rules.left[rule];
      count -= rules.length[rule];
      if (count < 0) {
        left = pop(rule, -count);
        count = 0;
        if (left == UNDECIDED) {
          return UNDECIDED;
        }
      }
      state = states.target(count == 0 ? baseState() : pushed[count - 1], left);
      pushed[count++] = state;
    }
  }
}
