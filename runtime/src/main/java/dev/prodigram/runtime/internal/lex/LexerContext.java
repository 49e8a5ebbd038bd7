package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.StateTable;
import java.util.BitSet;

/** What a lexer may ask of the parser: which tokens can come next. */
public interface LexerContext {
  /** Where no token can come, so that only skipped text matches. */
  LexerContext CLOSED =
      new LexerContext() {
        @Override
        public int row() {
          return StateTable.OPEN_ROW;
        }

        @Override
        public Fit fit(int token) {
          return Fit.NO;
        }
      };

  /** Whether and how a token can continue the parse. */
  enum Fit {
    NO,
    /** Only with nothing skipped before it. */
    GLUED,
    FREE
  }

  /**
   * The offset in the table of moves of a row that has a move for every acceptable token, and
   * perhaps for others. It is {@link StateTable#OPEN_ROW} if no one state has such a row.
   */
  int row();

  /** The exact answer, which may take a walk down the stack. */
  Fit fit(int token);

  /** All tokens that can come next, with or without skipped text before them. */
  default BitSet acceptable(int terminals, boolean afterGap) {
    BitSet acceptable = new BitSet();
    for (int token = 0; token < terminals; token++) {
      Fit fit = fit(token);
      acceptable.set(token, fit == Fit.FREE || (fit == Fit.GLUED && !afterGap));
    }
    return acceptable;
  }

  /** Whether it stands for several stacks, of which each is to take its own longest token. */
  default boolean isForked() {
    return false;
  }
}
