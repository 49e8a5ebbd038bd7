package dev.prodigram.runtime.internal.syntax;

import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import org.jspecify.annotations.Nullable;

/**
 * A token or a production. It covers the text from the end of the token before it, so that the
 * nodes of a tree, and what follows the last, are the whole text. A token that recovery made up is
 * empty, and what recovery deleted is in a gap.
 *
 * <p>A list is flat: its first part, and then a <i>step</i> for each reduction that extended it. A
 * step's parts leave out the list itself, so it can extend any other. Steps come in bundles where
 * there are many.
 *
 * <p>Most nodes are kept as a few bytes, and are objects only while they are looked at. So only a
 * large node has an identity.
 */
public final class SyntaxNode {
  /** The rule of a token. */
  public static final int TOKEN = -1;

  /** The rule of a list with steps. */
  public static final int LIST = -2;

  /** The rule of a step that is made of others. */
  public static final int BUNDLE = -3;

  /** Flags a step or a bundle. */
  public static final int STEP = 1;

  /** Flags a node whose last move a fork chose, so that it may depend on what is around it. */
  public static final int DECIDED = 2;

  /**
   * Flags a node that its text alone does not account for: it has an error or a repair in or near
   * it, or a value that a cursor has read. So are all nodes around it.
   */
  public static final int OPAQUE = 4;

  /** Flags a node whose value has a span in it. So are all nodes around it. */
  public static final int HAS_SPAN = 8;

  private static final int INHERITED = OPAQUE | HAS_SPAN;

  static final SyntaxNode[] NO_PARTS = {};

  public final int rule;

  /** The state that the symbol led to. */
  public final int state;

  public final int flags;

  /** How much is skipped before the first token, or {@link ParseStack#EMPTY} if there is none. */
  public final int gap;

  public final int length;

  /** How far past its end the lexer had looked when it was complete. */
  public final int ahead;

  /** For a token the lexer's state after it; for others, what the tree's maker has attached. */
  public final @Nullable Object value;

  /** An array of nodes, or {@link PackedNodes}. */
  final Object parts;

  /** About how many bytes it would add to the packed parts of another. */
  final int weight;

  SyntaxNode(
      int rule,
      int state,
      int flags,
      int gap,
      int length,
      int ahead,
      @Nullable Object value,
      Object parts,
      int weight) {
    this.rule = rule;
    this.state = state;
    this.flags = flags;
    this.gap = gap;
    this.length = length;
    this.ahead = ahead;
    this.value = value;
    this.parts = parts;
    this.weight = weight;
  }

  static SyntaxNode token(
      int state, int flags, int gap, int length, int ahead, @Nullable Object mark) {
    return new SyntaxNode(
        TOKEN, state, flags, gap, length, ahead, mark, NO_PARTS, PackedNodes.TOKEN_WEIGHT);
  }

  static SyntaxNode of(
      int rule, int state, int flags, int ahead, @Nullable Object value, SyntaxNode[] parts) {
    int gap = ParseStack.EMPTY;
    int length = 0;
    int weight = PackedNodes.NODE_WEIGHT;
    int reach = 0;
    for (SyntaxNode part : parts) {
      gap = gap == ParseStack.EMPTY ? part.gap : gap;
      length += part.length;
      weight += part.weight;
      reach = Math.max(reach - part.length, part.ahead);
    }
    return new SyntaxNode(
        rule,
        state,
        flags | inherited(parts),
        gap,
        length,
        Math.max(ahead, reach),
        value,
        parts,
        weight);
  }

  /** The flags that a node with these parts has for their sake. */
  public static int inherited(SyntaxNode[] parts) {
    int flags = 0;
    for (SyntaxNode part : parts) {
      flags |= part.flags;
    }
    return flags & INHERITED;
  }

  /** Whether it has any of the flags. */
  public boolean is(int mask) {
    return (flags & mask) != 0;
  }

  /** Whether it is a list or a bundle, so that no reduction made it. */
  public boolean isSequence() {
    return rule < TOKEN;
  }

  /** A token's terminal, which is the same in every tree of the grammar. */
  public int kind(ParseTables tables) {
    return tables.outline().token(state);
  }

  /** The nodes directly under it, in an array that must not be changed. */
  public SyntaxNode[] parts() {
    return parts instanceof PackedNodes packed ? packed.unpack() : (SyntaxNode[]) parts;
  }

  /** Whether it is always the same object, as bundles and nodes with many parts are. */
  public boolean isLarge() {
    return weight == PackedNodes.OWNER_WEIGHT;
  }

  /** What a large node has last been given to {@link #remember}. */
  public @Nullable Object memo() {
    return ((PackedNodes.Block) parts).memo;
  }

  /** Keeps what has been worked out from a large node, and so is the same for every thread. */
  public void remember(Object memo) {
    ((PackedNodes.Block) parts).memo = memo;
  }

  /** The last token of a node that has one. */
  public SyntaxNode lastToken() {
    SyntaxNode node = this;
    while (node.rule != TOKEN) {
      SyntaxNode[] inner = node.parts();
      int last = inner.length - 1;
      while (inner[last].gap == ParseStack.EMPTY) {
        last--;
      }
      node = inner[last];
    }
    return node;
  }
}
