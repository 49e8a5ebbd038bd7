package dev.prodigram.runtime;

import java.util.BitSet;

/** What a lexer may ask of the parser: which tokens can come next. */
interface Context {
  /** Where no token can come, so that only skipped text matches. */
  Context CLOSED =
      new Context() {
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
   * perhaps for others.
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
}
