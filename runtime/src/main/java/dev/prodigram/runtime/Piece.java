package dev.prodigram.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A node of a parse tree that is kept for the next parse. It covers the text from the end of the
 * token before it, and knows only lengths, so that it holds wherever edits move that text.
 */
class Piece {
  /** The state that the symbol led to. */
  int state;

  int length;

  /**
   * How much skipped text comes before the first token, or {@link Stack#EMPTY} if there is none.
   */
  int gap;

  /** How far past its end the lexer had looked when the piece was complete. */
  int ahead;

  /** The supply's mark after the last token. */
  @Nullable Object mark;

  /** Whether it holds a value that a cursor has read, which only lexing can renew. */
  boolean isOpaque;

  /** A token. */
  static final class Leaf extends Piece {
    int kind;

    /** The hash of the stack in which it was lexed, or 0 if a speculation lexed it. */
    long lexedIn;

    /** The hash of the stack after its shift, or 0 if a speculation decided on that. */
    long shiftedTo;

    @Nullable Object markBefore;
  }

  /** A reduction. */
  static final class Branch extends Piece {
    final int rule;
    final Piece[] parts;

    /** The first token, and how many empty symbols lay on the stack before it. */
    @Nullable Leaf first;

    int lead;

    /** Whether a speculation decided on it, so that it may have depended on what is around it. */
    boolean isDecided;

    /** Whether it has its value. One with a span in it has none, nor has a helper. */
    boolean hasValue;

    /** Whether a span is in it. */
    boolean hasSpan;

    @Nullable Object value;
    long bits;

    Branch(int rule, Piece[] parts) {
      this.rule = rule;
      this.parts = parts;
    }
  }
}
