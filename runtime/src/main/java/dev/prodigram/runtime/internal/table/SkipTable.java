package dev.prodigram.runtime.internal.table;

import java.util.BitSet;

/**
 * What is skipped where, in a grammar with {@code @Skip}. A <i>skip set</i> is some kinds of
 * skipped text, and set 0 is the grammar's own. Several sets make a mask, with one bit for each.
 */
public final class SkipTable {
  /** The mask that rules nothing out. */
  public static final int ANY = -1;

  /** By set: its kinds, and the ASCII characters that it always skips by themselves. */
  public final BitSet[] kinds;

  public final boolean[][] blanks;

  /** By state: a mask of the sets that may apply to the next gap while the state is on top. */
  public final int[] candidates;

  /** By rule: one more than the set that it declares, or 0. */
  private final int[] declared;

  /** By state: the set of most of its tokens, and pairs of a token and a set for the others. */
  private final int[] usual;

  private final int[][] exceptions;

  SkipTable(PackedNumbers in) {
    kinds = new BitSet[in.next()];
    blanks = new boolean[kinds.length][Automata.ASCII];
    for (int set = 0; set < kinds.length; set++) {
      kinds[set] = in.set();
      for (int blank : in.rising()) {
        blanks[set][blank] = true;
      }
    }
    declared = in.array();
    candidates = in.array();
    usual = new int[candidates.length];
    exceptions = new int[candidates.length][];
    for (int state = 0; state < candidates.length; state++) {
      usual[state] = in.next();
      exceptions[state] = in.array();
    }
  }

  /** Whether one of the sets applies before the token, if that continues the state's own rules. */
  public boolean applies(int sets, int state, int token) {
    int set = usual[state];
    int[] pairs = exceptions[state];
    for (int i = 0; i < pairs.length; i += 2) {
      set = pairs[i] == token ? pairs[i + 1] : set;
    }
    return (sets >> set & 1) != 0;
  }

  /** The set in force inside a rule, given the one around it. */
  public int within(int rule, int around) {
    return declared[rule] == 0 ? around : declared[rule] - 1;
  }
}
