package dev.prodigram.runtime.internal.table;

import java.util.Arrays;

/**
 * Every character automaton of one grammar, in one array over one alphabet.
 *
 * <p>A state is the offset of its row. A row's first cell is nonzero if the state accepts, and cell
 * {@code k} is the next state for characters of class {@code k}. State 0 is dead.
 */
public final class Automata {
  public static final int ASCII = 128;

  public final int[] cells;

  /** The length of a row; the classes are numbered from 1 to one less than this. */
  public final int width;

  private final int[] asciiClasses = new int[ASCII];
  public final int[] rangeStarts;
  private final int[] rangeClasses;

  Automata(PackedNumbers in) {
    width = in.next();
    rangeStarts = in.rising();
    rangeClasses = in.array();
    for (int c = 0; c < ASCII; c++) {
      asciiClasses[c] = search(c);
    }
    cells = new int[(1 + in.next()) * width];
    for (int state = width; state < cells.length; state += width) {
      cells[state] = in.next();
      for (int edges = in.next(); edges > 0; edges--) {
        int target = state(in);
        for (int characterClass : in.rising()) {
          cells[state + characterClass] = target;
        }
      }
    }
  }

  /** Reads a reference to a state. */
  int state(PackedNumbers in) {
    return in.next() * width;
  }

  public int classOf(int codePoint) {
    return codePoint < ASCII ? asciiClasses[codePoint] : search(codePoint);
  }

  /** Like {@link #classOf}, but 0 for half of a surrogate pair. */
  public int classOfChar(char c) {
    return c < ASCII ? asciiClasses[c] : Character.isSurrogate(c) ? 0 : search(c);
  }

  public int next(int state, int codePoint) {
    return cells[state + classOf(codePoint)];
  }

  /** Whether any character leads on from the state. */
  public boolean goesOn(int state) {
    for (int cell = state + 1; cell < state + width; cell++) {
      if (cells[cell] != 0) {
        return true;
      }
    }
    return false;
  }

  private int search(int codePoint) {
    int index = Arrays.binarySearch(rangeStarts, codePoint);
    return rangeClasses[index >= 0 ? index : -index - 2];
  }
}
