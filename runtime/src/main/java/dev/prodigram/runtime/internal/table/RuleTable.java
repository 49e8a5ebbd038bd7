package dev.prodigram.runtime.internal.table;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the driver must know of each rule. Every array is indexed by rule. */
public final class RuleTable {
  /** The generated code builds the rule's value. */
  public static final int BUILD = 0;

  /** The rule's value is that of its first symbol, which is already in place. */
  public static final int KEEP = 1;

  /** The rule keeps items, as its plan says. */
  public static final int GATHER = 2;

  private static final int PARTLY_GLUED = 2;

  public final int[] length;
  public final int[] left;
  public final int[] kind;

  /** The position of the first symbol that holds items, or -1. */
  public final int[] firstItems;

  /** For {@code ItemStack.gather}. */
  public final int[][] plan;

  /** Whether nothing may be skipped before some or all of its symbols. */
  public final boolean[] noSkip;

  /** If only before some, their positions. */
  private final @Nullable BitSet[] touching;

  /** What the rule adds to the weight of a reading. */
  public final int[] priority;

  /** The name of the rule's production. */
  public final String[] name;

  /** Whether a conflict is left to a {@code @Fork}, so that readings may cut text differently. */
  public final boolean hasForks;

  RuleTable(PackedNumbers in) {
    String[] productions = new String[in.next()];
    for (int i = 0; i < productions.length; i++) {
      productions[i] = in.string();
    }
    int count = in.next();
    length = new int[count];
    left = new int[count];
    kind = new int[count];
    firstItems = new int[count];
    plan = new int[count][];
    noSkip = new boolean[count];
    touching = new BitSet[count];
    priority = new int[count];
    name = new String[count];
    for (int rule = 0; rule < count; rule++) {
      name[rule] = productions[in.next()];
      length[rule] = in.next();
      left[rule] = in.next();
      kind[rule] = in.next();
      firstItems[rule] = in.next() - 1;
      int glue = in.next();
      noSkip[rule] = glue != 0;
      touching[rule] = glue == PARTLY_GLUED ? in.set() : null;
      priority[rule] = in.flag() ? -in.next() : in.next();
      plan[rule] = in.array();
    }
    hasForks = in.flag();
  }

  /** Whether nothing may be skipped between the symbol at a position and those before it. */
  public boolean isGlued(int rule, int position) {
    BitSet some = touching[rule];
    return some == null ? noSkip[rule] : some.get(position);
  }
}
