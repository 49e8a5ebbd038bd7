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

  /** The same, for a token after a gap that only these skip sets allow. */
  default Fit fit(int token, int skipSets) {
    return fit(token);
  }

  /** The skip sets that may apply to the next gap: all that do, and perhaps others. */
  default int skipSets() {
    return 1;
  }

  /**
   * Whether the token continues a production that would have to end before the rival could come.
   */
  default boolean isInner(int token, int rival) {
    return false;
  }

  /** All tokens that can come next, with or without skipped text before them. */
  default BitSet acceptable(int terminals, boolean afterGap, int skipSets) {
    BitSet acceptable = new BitSet();
    for (int token = 0; token < terminals; token++) {
      Fit fit = fit(token, skipSets);
      acceptable.set(token, fit == Fit.FREE || (fit == Fit.GLUED && !afterGap));
    }
    return acceptable;
  }

  /** Whether it stands for several stacks, of which each is to take its own longest token. */
  default boolean isForked() {
    return false;
  }

  /** This context, with only the tokens that follow a gap of these skip sets. */
  default LexerContext within(int skipSets) {
    LexerContext all = this;
    return new LexerContext() {
      @Override
      public int row() {
        return all.row();
      }

      @Override
      public Fit fit(int token) {
        return all.fit(token, skipSets);
      }

      @Override
      public int skipSets() {
        return skipSets;
      }

      @Override
      public boolean isForked() {
        return all.isForked();
      }
    };
  }
}
