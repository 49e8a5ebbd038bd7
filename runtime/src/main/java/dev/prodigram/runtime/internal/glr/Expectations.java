package dev.prodigram.runtime.internal.glr;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.lex.Expectation;
import java.util.BitSet;
import java.util.List;

/** Reads off the stacks what a syntax error says of them. Every way to run a parser asks here. */
public final class Expectations {
  /** Knows where the tokens on a stack are in the input. */
  public interface Places {
    /** The span of the token that has those offsets, and is that high on the stack. */
    Span span(int depth, int start, int end);
  }

  private Expectations() {}

  /** What readings that are stuck at one place expect, with or without skipped text before it. */
  public static Expectation of(
      List<Frontier> stuck, boolean afterGap, int skipSets, Places places) {
    BitSet tokens = new BitSet();
    for (Frontier readings : stuck) {
      tokens.or(readings.acceptable(readings.graph.tables.states.terminals, afterGap, skipSets));
    }
    return new Expectation(
        tokens, ExpectedNames.of(stuck, tokens), OpenBrackets.innermost(stuck.get(0), places));
  }
}
