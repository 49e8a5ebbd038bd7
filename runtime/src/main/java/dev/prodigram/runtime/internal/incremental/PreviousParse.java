package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * An earlier parse of an edited text, and how much of its text is still the same.
 *
 * @param begin where its text began, after any byte-order mark
 * @param length of that text
 * @param prefix how many characters at its beginning no edit has touched
 * @param suffix the same at its end
 * @param behind the furthest that any token has looked back
 * @param isSound whether the text had no errors
 */
record PreviousParse(
    @Nullable SyntaxNode root,
    int begin,
    int length,
    int prefix,
    int suffix,
    int behind,
    boolean isSound) {
  static final PreviousParse BLANK = new PreviousParse(null, 0, 0, 0, 0, 0, false);

  PreviousParse edited(int keptBefore, int keptAfter) {
    return new PreviousParse(
        root,
        begin,
        length,
        Math.min(prefix, keptBefore),
        Math.min(suffix, keptAfter),
        behind,
        isSound);
  }

  /** Whether no edit has touched what was examined for a node that begins at the offset. */
  boolean isBeforeEdits(SyntaxNode node, int at) {
    return (long) at + node.length + node.ahead + RopeTokens.MARGIN <= prefix;
  }

  /** The offset that lies a number of tokens before the first that an edit may have changed. */
  int beforeEdits(int tokens) {
    // The nodes to the left of the way down to that token.
    Deque<SyntaxNode> left = new ArrayDeque<>();
    int at = begin;
    for (SyntaxNode node = root; node != null; ) {
      SyntaxNode[] parts = node.parts();
      int part = 0;
      while (part < parts.length && isBeforeEdits(parts[part], at)) {
        left.push(parts[part]);
        at += parts[part++].length;
      }
      node = part < parts.length ? parts[part] : null;
    }
    for (int passed = 0; passed < tokens && !left.isEmpty(); ) {
      SyntaxNode node = left.pop();
      if (node.rule == SyntaxNode.TOKEN) {
        at -= node.length;
        passed++;
      }
      for (SyntaxNode part : node.parts()) {
        left.push(part);
      }
    }
    return at;
  }
}
