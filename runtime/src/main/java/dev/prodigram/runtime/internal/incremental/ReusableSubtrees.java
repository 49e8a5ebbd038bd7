package dev.prodigram.runtime.internal.incremental;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.lex.Hashes;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import org.jspecify.annotations.Nullable;

/**
 * Walks an earlier tree beside the text, and offers the largest node that begins at each place and
 * that no edit has touched (Wagner and Graham, "Efficient and Flexible Incremental Parsing").
 */
final class ReusableSubtrees {
  /** The hash of a stack with no symbols. */
  static final long BOTTOM = 1;

  /** A node on the way down the tree, and the next of its parts. */
  private static final class Level {
    final @Nullable Level outer;
    final boolean isSequence;
    final SyntaxNode[] parts;
    int next;

    /** The hash of the stack that the earlier parse had before that part, and without its top. */
    long stack;

    long belowTop;

    Level(@Nullable Level outer, boolean isSequence, SyntaxNode[] parts) {
      this.outer = outer;
      this.isSequence = isSequence;
      this.parts = parts;
      this.stack = outer == null ? BOTTOM : outer.stack;
      this.belowTop = outer == null ? BOTTOM : outer.belowTop;
    }

    void advance() {
      SyntaxNode part = parts[next++];
      belowTop = part.is(SyntaxNode.STEP) ? belowTop : stack;
      stack = hash(belowTop, part.state, part.gap == ParseStack.EMPTY);
    }
  }

  private final PreviousParse previous;
  private final int length;

  /** Before the edits, no node is offered that goes as far as this offset. */
  private final int limit;

  private Level level;

  /** Where the next part begins in the earlier text. */
  private int at;

  /** Whether the last node offered lies before the edits. */
  private boolean isBefore;

  /**
   * @param length of the text as it now is
   * @param reserve how many tokens before the edits are not to be offered
   */
  ReusableSubtrees(PreviousParse previous, int length, int reserve) {
    SyntaxNode root = previous.root();
    this.previous = previous;
    this.length = length;
    this.limit = reserve == 0 ? Integer.MAX_VALUE : previous.beforeEdits(reserve);
    this.level = new Level(null, false, root == null ? new SyntaxNode[0] : new SyntaxNode[] {root});
    this.at = previous.begin();
  }

  /** The hash of a stack that has one more symbol than another. */
  static long hash(long below, int state, boolean isEmpty) {
    return Hashes.mix(below, 2L * state + (isEmpty ? 1 : 0));
  }

  /** The hash of the stack on which the node last offered was parsed. */
  long context() {
    return level.stack;
  }

  /** The node that begins at an offset of the text as it now is. Offsets must not fall. */
  @Nullable SyntaxNode seek(int offset) {
    isBefore = offset < previous.prefix();
    int target = isBefore ? offset : offset - length + previous.length();
    if (!isBefore && target - previous.behind() < previous.length() - previous.suffix()) {
      return null;
    }
    while (at <= target && (level.next < level.parts.length || level.outer != null)) {
      if (level.next == level.parts.length) {
        leave();
        continue;
      }
      SyntaxNode node = level.parts[level.next];
      boolean isPassed = at + node.length <= target;
      if (!isPassed && at == target && holds(node)) {
        return node;
      } else if (isPassed || node.rule == SyntaxNode.TOKEN) {
        pass();
      } else {
        enter(node);
      }
    }
    return null;
  }

  /**
   * The node that the earlier parse built next after the one last offered, if that holds as well
   * and no reduction came between.
   */
  @Nullable SyntaxNode next() {
    pass();
    while (level.next < level.parts.length || level.isSequence) {
      if (level.next == level.parts.length) {
        leave();
        continue;
      }
      SyntaxNode node = level.parts[level.next];
      if (holds(node)) {
        return node;
      } else if (node.rule == SyntaxNode.TOKEN) {
        return null;
      }
      enter(node);
    }
    return null;
  }

  /** Whether the next part would be parsed as it was. A list is not, as it may get more steps. */
  private boolean holds(SyntaxNode node) {
    return node.rule != SyntaxNode.LIST
        && !node.is(SyntaxNode.OPAQUE | SyntaxNode.DECIDED)
        && (!isBefore || (previous.isBeforeEdits(node, at) && at + node.length < limit));
  }

  private void pass() {
    at += level.parts[level.next].length;
    level.advance();
  }

  private void enter(SyntaxNode node) {
    level = new Level(level, node.isSequence(), node.parts());
  }

  private void leave() {
    level = requireNonNull(level.outer);
    level.advance();
  }
}
