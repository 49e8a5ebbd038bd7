package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.lr.ParseStack;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A node of a parse tree that is kept for the next parse. It covers the text from the end of the
 * token before it, and knows only lengths, so that it holds wherever edits move that text. It never
 * changes once it is a part of another.
 *
 * <p>A list is flat: its first part, and then a <i>step</i> for each reduction that extended it. A
 * step's parts leave out the list itself, so it can extend any other. Steps come in bundles where
 * there are many.
 */
class Subtree {
  /** The rule of a token. */
  static final int TOKEN = -1;

  /** The rule of a list with steps. */
  static final int LIST = -2;

  /** The rule of a step that is made of others. */
  static final int BUNDLE = -3;

  private static final Subtree[] NO_PARTS = {};

  final int rule;
  Subtree[] parts = NO_PARTS;
  int count;

  /** How many steps at the end of a list are in no bundle. */
  int loose;

  /** The state that the symbol led to. */
  int state;

  int length;

  /**
   * How much text is skipped before the first token, or {@link ParseStack#EMPTY} if there is none.
   */
  int gap = ParseStack.EMPTY;

  /** How far past its end the lexer had looked when the piece was complete. */
  int ahead;

  /** The supply's mark after the last token. */
  @Nullable Object mark;

  /** The first token, and how many empty symbols lay on the stack before it. */
  @Nullable Leaf first;

  int lead;

  /** Whether it holds a value that a cursor has read, which only lexing can renew. */
  boolean isOpaque;

  /** Whether a speculation decided on it, so that it may have depended on what is around it. */
  boolean isDecided;

  boolean isStep;

  /** Whether a span is in it, so that it has no value to keep. */
  boolean hasSpan;

  @Nullable Object value;
  long bits;

  /** What builds its value with another span, if that is the only one in it. */
  @Nullable Function<Span, Object> recipe;

  /**
   * What a {@link RebuildInterpreter} follows. Each step has these, and so have most other helpers.
   */
  int @Nullable [] code;

  @Nullable Object @Nullable [] operands;

  Subtree(int rule) {
    this.rule = rule;
  }

  /** A reduction of the pieces in the slots from one up to another. */
  Subtree(int rule, Subtree[] slots, int from, int to) {
    this(rule);
    parts = new Subtree[to - from];
    for (int slot = from; slot < to; slot++) {
      add(slots[slot]);
    }
  }

  void add(Subtree part) {
    if (count == parts.length) {
      parts = Arrays.copyOf(parts, 2 * count);
    }
    parts[count++] = part;
    length += part.length;
    ahead = Math.max(ahead - part.length, part.ahead);
    isOpaque |= part.isOpaque;
    hasSpan |= part.hasSpan;
    if (part.gap != ParseStack.EMPTY) {
      mark = part.mark;
    }
    if (gap == ParseStack.EMPTY) {
      first = part.first;
      lead += part.gap == ParseStack.EMPTY ? 1 : part.lead;
      gap = part.gap;
    }
  }

  /** Whether it is a list or a bundle, so that no reduction made it. */
  boolean isSequence() {
    return rule < TOKEN;
  }

  /** Whether each part that has a span has a recipe. */
  boolean hasAllRecipes() {
    for (int i = 0; i < count; i++) {
      if (parts[i].hasSpan && parts[i].recipe == null) {
        return false;
      }
    }
    return true;
  }

  /** A token. */
  static final class Leaf extends Subtree {
    int kind;

    /** The hash of the stack in which it was lexed, or 0 if a speculation lexed it. */
    long lexedIn;

    /** The hash of the stack after its shift, or 0 if a speculation decided on that. */
    long shiftedTo;

    @Nullable Object markBefore;

    Leaf() {
      super(TOKEN);
      first = this;
    }
  }
}
