package dev.prodigram.runtime.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One automaton that runs all literals, and the regexes that a row of moves allows, at once. It
 * spares the lexer a scan for each of them, where the longest match of all is also acceptable.
 *
 * <p>The whole could be huge, so each cell is worked out when a text first needs it. The cells
 * depend on the grammar alone. Threads read them without a lock: a stale cell is {@link #UNKNOWN},
 * and so sends its reader to {@link #fill}.
 *
 * <p>A state is the offset of its row, which has a cell for each class of characters. A positive
 * cell is the next state. A negative one is an <i>ending</i>: the two best kinds that end before
 * that character.
 */
public final class LazyDfa {
  public static final int UNKNOWN = 0;

  /** The ending with no kinds: the tokens must be tried one by one. */
  public static final int UNSURE = -1;

  /** These bound the memory at a few megabytes. The states that find no room are unsure. */
  private static final int MAX_CELLS = 1 << 19;

  private static final int MAX_STATES = 1 << 13;

  private static final int KIND_BITS = 15;
  private static final int KIND_MASK = (1 << KIND_BITS) - 1;

  /** By number of the row of moves: the state to start in. */
  public final int[] starts;

  /** Replaced as it grows. */
  public volatile int[] cells;

  private final StateTable states;
  private final ProductAutomaton tuples;
  private final int width;
  private final List<int[]> tupleOfState = new ArrayList<>();
  private final Map<String, Integer> stateOfTuple = new HashMap<>();

  LazyDfa(TokenTable table, StateTable states) {
    this.states = states;
    tuples = new ProductAutomaton(table);
    width = table.automata.width;
    starts = new int[states.moves.length / states.terminals];
    cells = new int[width];
    tupleOfState.add(new int[0]);
  }

  /** The kind that wins a tie in an ending, or 0 if there is none. */
  public static int first(int ending) {
    return ~ending & KIND_MASK;
  }

  /** The kind that is next best, or 0 if there is none. */
  public static int second(int ending) {
    return ~ending >> KIND_BITS;
  }

  /** Works out the start for a row of moves, which is {@link #UNSURE} if there is no room. */
  public synchronized int start(int row) {
    int start = stateOf(tuples.start(states.moves, row));
    starts[row / states.terminals] = start;
    return start;
  }

  /** Works out one cell. The state that it returns may lie past the end of older {@link #cells}. */
  public synchronized int fill(int state, int characterClass) {
    int cell = cells[state + characterClass];
    if (cell == UNKNOWN) {
      int[] tuple = tupleOfState.get(state / width);
      int[] next = tuples.next(tuple, characterClass);
      if (next == null) {
        cell = UNSURE;
      } else if (Arrays.equals(next, new int[next.length])) {
        cell = ending(tuples.matches(tuple, characterClass));
      } else {
        cell = stateOf(next);
      }
      cells[state + characterClass] = cell;
    }
    return cell;
  }

  private int stateOf(int[] tuple) {
    String key = Arrays.toString(tuple);
    Integer known = stateOfTuple.get(key);
    if (known != null) {
      return known;
    }
    int state = tupleOfState.size() * width;
    if (state + width > MAX_CELLS || tupleOfState.size() == MAX_STATES) {
      return UNSURE;
    }
    if (state + width > cells.length) {
      cells = Arrays.copyOf(cells, Math.min(2 * (state + width), MAX_CELLS));
    }
    tupleOfState.add(tuple);
    stateOfTuple.put(key, state);
    return state;
  }

  private static int ending(List<Integer> kinds) {
    int first = kinds.isEmpty() ? 0 : kinds.get(0);
    int second = kinds.size() < 2 ? 0 : kinds.get(1);
    return Math.max(first, second) > KIND_MASK ? UNSURE : ~(first | second << KIND_BITS);
  }
}
