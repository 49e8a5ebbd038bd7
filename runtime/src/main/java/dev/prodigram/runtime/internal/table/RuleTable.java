package dev.prodigram.runtime.internal.table;

/** What the driver must know of each rule. Every array is indexed by rule. */
public final class RuleTable {
  /** The generated code builds the rule's value. */
  public static final int BUILD = 0;

  /** The rule's value is that of its first symbol, which is already in place. */
  public static final int KEEP = 1;

  /** The rule keeps items, as its plan says. */
  public static final int GATHER = 2;

  public final int[] length;
  public final int[] left;
  public final int[] kind;

  /** The position of the first symbol that holds items, or -1. */
  public final int[] firstItems;

  /** For {@code ItemStack.gather}. */
  public final int[][] plan;

  public final boolean[] noSkip;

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
    priority = new int[count];
    name = new String[count];
    for (int rule = 0; rule < count; rule++) {
      name[rule] = productions[in.next()];
      length[rule] = in.next();
      left[rule] = in.next();
      kind[rule] = in.next();
      firstItems[rule] = in.next() - 1;
      noSkip[rule] = in.flag();
      priority[rule] = in.flag() ? -in.next() : in.next();
      plan[rule] = in.array();
    }
    hasForks = in.flag();
  }
}
