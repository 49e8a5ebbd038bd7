package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.LazyDfa;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.StateTable;

/** Runs the {@link LazyDfa} over one text. */
public final class DfaScanner {
  private static final int MAX_OPEN = 40;

  /** Where the last scan stopped. */
  public int end;

  /** The blanks of the skip set in force. */
  boolean[] blanks;

  private final LazyDfa product;
  private final Automata automata;
  private final int terminals;
  private final String text;
  private final int maxTokenLength;
  private int[] cells;

  /** How many more characters may be read to no purpose. */
  private long allowance;

  DfaScanner(ParseTables tables, String text, int maxTokenLength) {
    this.blanks = tables.tokens.blanks;
    this.maxTokenLength = maxTokenLength;
    this.product = tables.product;
    this.automata = tables.tokens.automata;
    this.terminals = tables.states.terminals;
    this.text = text;
    this.cells = product.cells;
    this.allowance = 4L * text.length();
  }

  /** Takes the blanks of the one skip set that can apply in a state, and says if there is one. */
  public boolean enter(SkipTable skips, int state) {
    int sets = skips.candidates[state];
    if (Integer.bitCount(sets) != 1) {
      return false;
    }
    blanks = skips.blanks[Integer.numberOfTrailingZeros(sets)];
    return true;
  }

  public int pastBlanks(int from) {
    int at = from;
    char c;
    while (at < text.length() && (c = text.charAt(at)) < Automata.ASCII && blanks[c]) {
      at++;
    }
    return at;
  }

  /**
   * Scans from an offset as far as any automaton goes, and returns the ending there. It is unsure
   * at the end of the text, and of a match that is empty or too long.
   */
  public int read(int row, int start) {
    return read(row, start, text.length());
  }

  /**
   * The same for the open row. That sets off every regex, and one that cannot come here might run
   * far, so the scan gives up early. It is too short to count as waste.
   */
  int readAny(int start) {
    return read(StateTable.OPEN_ROW, start, start + Math.min(MAX_OPEN, text.length() - start));
  }

  private int read(int row, int start, int limit) {
    int state = product.starts[row / terminals];
    if (state == LazyDfa.UNKNOWN || state >= cells.length) {
      state = product.start(row);
      cells = product.cells;
    }
    if (state < 0 || allowance < 0) {
      end = start;
      return LazyDfa.UNSURE;
    }
    int[] known = cells;
    for (int at = start; at < limit; at++) {
      char c = text.charAt(at);
      int characterClass = automata.classOfChar(c);
      int cell = known[state + characterClass];
      if (cell <= 0) {
        if (cell == LazyDfa.UNKNOWN) {
          cell = characterClass == 0 ? LazyDfa.UNSURE : product.fill(state, characterClass);
          known = cells = product.cells;
        }
        if (cell < 0) {
          end = at;
          return at == start || at - start > maxTokenLength ? LazyDfa.UNSURE : cell;
        }
      }
      state = cell;
    }
    end = limit;
    return LazyDfa.UNSURE;
  }

  /**
   * Notes that the last scan was of no use. Only the {@link RegexMatcher} can read a text again and
   * again in linear time, so it gets all the rest if that happens too much.
   */
  public void waste(int start) {
    allowance -= end - start;
  }
}
