package dev.prodigram.runtime.internal.table;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The LR automaton. A move is one int: a positive one shifts to that state, and the others are the
 * constants here, reductions, and forks.
 */
public final class StateTable {
  public static final int ERROR = 0;
  public static final int ACCEPT = -1;

  /** The move that reduces rule 0; later rules count down from it. */
  private static final int REDUCE = -2;

  /** The move of fork 0; later forks count down from it. */
  private static final int FORK = -(1 << 24);

  /** A row that lets every token through, for when the parser is in several states at once. */
  public static final int OPEN_ROW = 0;

  public final int terminals;

  /** By state: the rule to reduce without a look at the next token, or -1. */
  public final int[] forced;

  /** By state: where its moves begin. */
  public final int[] rows;

  public final int[] moves;
  public final boolean hasGlue;
  private final int[][] forks;
  private final int[] gotoRows;
  private final int[] gotos;
  private final BitSet[] glued;

  StateTable(PackedNumbers in) {
    terminals = in.next();
    int nonterminals = in.next();
    int count = in.next();
    forks = new int[in.next()][];
    for (int i = 0; i < forks.length; i++) {
      forks[i] = in.array();
      for (int j = 0; j < forks[i].length; j++) {
        forks[i][j] = unpack(forks[i][j]);
      }
    }
    int[] usualShift = in.array();
    int[][] sets = new int[in.next()][];
    for (int i = 0; i < sets.length; i++) {
      sets[i] = in.rising();
    }
    moves = new int[(1 + in.next()) * terminals];
    Arrays.fill(moves, 0, terminals, ACCEPT);
    gotos = new int[in.next() * nonterminals];
    forced = new int[count];
    rows = new int[count];
    gotoRows = new int[count];
    glued = new BitSet[count];
    int nextRow = terminals;
    int nextGotoRow = 0;
    boolean anyGlued = false;
    for (int state = 0; state < count; state++) {
      forced[state] = in.next() - 1;
      if (forced[state] < 0) {
        rows[state] = nextRow;
        readMoves(in, nextRow, sets, usualShift);
        nextRow += terminals;
      }
      gotoRows[state] = nextGotoRow;
      int[] symbols = in.rising();
      for (int symbol : symbols) {
        gotos[nextGotoRow + symbol] = in.next();
      }
      nextGotoRow += symbols.length == 0 ? 0 : nonterminals;
      glued[state] = in.set();
      anyGlued |= !glued[state].isEmpty();
    }
    hasGlue = anyGlued;
  }

  /** A row is stored as sets of tokens with one move each, where 0 is each token's usual shift. */
  private void readMoves(PackedNumbers in, int row, int[][] sets, int[] usualShift) {
    for (int groups = in.next(); groups > 0; groups--) {
      int[] tokens = sets[in.next()];
      int packed = in.next();
      for (int token : tokens) {
        moves[row + token] = packed == 0 ? usualShift[token] : unpack(packed);
      }
    }
  }

  private static int unpack(int packed) {
    int operand = packed >> 2;
    return switch (packed & 3) {
      case 0 -> operand;
      case 1 -> reduce(operand);
      case 2 -> ACCEPT;
      default -> FORK - operand;
    };
  }

  public static int reduce(int rule) {
    return REDUCE - rule;
  }

  public static int rule(int reduction) {
    return REDUCE - reduction;
  }

  public static boolean isFork(int move) {
    return move <= FORK;
  }

  /** The moves among which a fork must choose. */
  public int[] choices(int fork) {
    return forks[FORK - fork];
  }

  public int move(int state, int token) {
    return forced[state] >= 0 ? reduce(forced[state]) : moves[rows[state] + token];
  }

  public int target(int state, int nonterminal) {
    return gotos[gotoRows[state] + nonterminal];
  }

  /** Whether the token must follow with nothing skipped, if it continues this state's own rules. */
  public boolean isGlued(int state, int token) {
    return glued[state].get(token);
  }
}
