package dev.prodigram.runtime;

/** What the driver must know of each rule. Every array is indexed by rule. */
final class RuleTable {
  /** The generated code builds the rule's value. */
  static final int BUILD = 0;

  /** The rule's value is that of its first symbol, which is already in place. */
  static final int KEEP = 1;

  /** The rule keeps items, as its plan says. */
  static final int GATHER = 2;

  final int[] length;
  final int[] left;
  final int[] kind;

  /** The position of the first symbol that holds items, or -1. */
  final int[] firstItems;

  /** For {@link Items#gather}. */
  final int[][] plan;

  final boolean[] noSkip;

  /** What the rule adds to the weight of a reading. */
  final int[] priority;

  /** The name of the rule's production. */
  final String[] name;

  /** Whether a conflict is left to a {@code @Fork}, so that readings may cut text differently. */
  final boolean hasForks;

  RuleTable(Numbers in) {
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
