package dev.prodigram.runtime.internal.print;

import dev.prodigram.runtime.internal.table.PackedNumbers;

/**
 * One rule, as the printer needs it: a sequence of steps and, unless it belongs to a list or other
 * helper, the bindings that tie those steps to components.
 *
 * <p>A step's binding is found by adding up the tags of the steps that lead to it, from the
 * production's own rule down through its helpers.
 */
final class PrintRule {
  /** The symbol of a step that takes a value but has no text. */
  static final int MARK = -1;

  // How a component holds its values. 0 is a Span, which holds none.
  static final int ONE = 1;
  static final int NULLABLE = 2;
  static final int OPTIONAL = 3;
  static final int LIST = 4;
  static final int FLAG = 5;

  // What a binding does with its value. 0 is a place with no binding, and 1 hands it to a
  // nonterminal.
  static final int TEXT = 2;
  static final int NUMBER = 3;
  static final int CONSTANT = 4;
  static final int PRESENT = 5;

  /** The whole text of a token that reads on past its regex. */
  static final int WHOLE = 6;

  final int rule;
  final boolean isHelper;
  final boolean isList;

  /** Whether the first step is the list's earlier items. */
  final boolean extendsList;

  /** The function that takes a value apart for this rule, or -1 for a pass-through. */
  final int inverse;

  /** By component: how it holds its values. */
  final int[] shapes;

  // By step. A symbol is a terminal, or a nonterminal numbered on from those. A step owns the
  // bindings from its tag to its end, and its gap is one of Word's.
  final int[] symbols;
  final int[] tags;
  final int[] ends;
  final int[] gaps;

  // By binding. Before and after count the code points around a text group; a constant keeps its
  // inverse in the first. A hint is 1 for a line of its own, and 2 for an indented one.
  final int[] kinds;
  final int[] components;
  final int[] befores;
  final int[] afters;
  final int[] hints;

  /** For a production's own rule: the {@link #reach} of all its steps, from component 0. */
  final long reach;

  PrintRule(PackedNumbers in) {
    rule = in.next();
    isHelper = in.flag();
    isList = in.flag();
    extendsList = in.flag();
    inverse = in.next() - 1;
    shapes = in.array();
    symbols = in.array();
    for (int step = 0; step < symbols.length; step++) {
      symbols[step] += MARK;
    }
    tags = in.array();
    ends = in.array();
    gaps = in.array();
    kinds = in.array();
    components = in.array();
    befores = in.array();
    afters = in.array();
    hints = in.array();
    reach = isHelper ? 0 : reach(this, 0, 0, 0);
  }

  /**
   * Of the 64 components from {@code first} on, those that a rule's steps from {@code dot} on can
   * take values from, as bits.
   */
  long reach(PrintRule inner, int dot, int tag, int first) {
    long reach = 0;
    for (int step = dot; step < inner.tags.length; step++) {
      for (int at = tag + inner.tags[step]; at < tag + inner.ends[step]; at++) {
        reach |=
            kinds[at] == 0 || (components[at] & -Long.SIZE) != first ? 0 : 1L << components[at];
      }
    }
    return reach;
  }
}
