package dev.prodigram.runtime;

import dev.prodigram.runtime.Piece.Branch;
import dev.prodigram.runtime.Piece.Leaf;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens that walks the last parse's tree beside the text, and offers the largest piece
 * that begins at each place and that no edit has touched (Wagner and Graham, "Efficient and
 * Flexible Incremental Parsing").
 */
final class Recollection extends Tokens {
  /** A surrogate pair or a CRLF may straddle what was examined. */
  private static final int MARGIN = 2;

  final Words words;
  final Memory memory;

  /** The hash of the parser's stack. */
  long context;

  /** The tokens that have been read and not yet shifted. */
  final Deque<Leaf> unshifted = new ArrayDeque<>();

  /** The piece that begins where the last token was read, if there is one. */
  @Nullable Piece offered;

  /** The old tree's pieces from the offset {@link #at} of the old text on. */
  private final Deque<Piece> rest = new ArrayDeque<>();

  private int at;

  Recollection(Session session, Memory memory) {
    this.words = new Words(session);
    this.memory = memory;
    if (memory.root() != null) {
      rest.push(memory.root());
      at = memory.begin();
    }
  }

  @Override
  int next(Context parser, boolean exact) {
    Tokens tokens = words.tokens;
    int from = tokens.end;
    Object mark = tokens.mark();
    boolean isSpeculating = parser instanceof Speculation;
    offered = isSpeculating ? null : seek(from);
    Leaf old = offered instanceof Branch branch ? branch.first : (Leaf) offered;
    if (old != null && !Objects.equals(old.markBefore, mark)) {
      offered = null;
      old = null;
    }
    Leaf leaf = new Leaf();
    if (old != null && old.lexedIn == context) {
      leaf.kind = old.kind;
      start = from + old.gap;
      end = from + old.length;
      afterGap = old.gap > 0;
      value = null;
      skip(old, from);
    } else {
      leaf.kind = tokens.next(parser, isSpeculating || words.tables.tokens.hasCursor);
      copy(tokens);
    }
    leaf.lexedIn = isSpeculating ? 0 : context;
    leaf.gap = start - from;
    leaf.length = end - from;
    leaf.ahead = words.lexer.matcher.examined - end;
    leaf.markBefore = mark;
    leaf.mark = tokens.mark();
    leaf.isOpaque = value != null;
    unshifted.add(leaf);
    return leaf.kind;
  }

  /** Moves past a piece that begins at the offset, as if it had been lexed. */
  void skip(Piece piece, int from) {
    words.tokens.reset(from + piece.length, piece.mark);
    words.lexer.matcher.examine(from + piece.length + piece.ahead);
  }

  private @Nullable Piece seek(int offset) {
    int length = words.source.text().length();
    boolean isBefore = offset < memory.prefix();
    int target = isBefore ? offset : offset - length + memory.length();

    if (!isBefore && target - memory.behind() < memory.length() - memory.suffix()) {
      return null;
    }
    for (Piece piece = rest.peek(); piece != null && at <= target; piece = rest.peek()) {
      boolean isPassed = at + piece.length <= target;
      if (!isPassed
          && at == target
          && !piece.isOpaque
          && !(piece instanceof Branch branch && branch.isDecided)
          && (!isBefore || (long) at + piece.length + piece.ahead + MARGIN <= memory.prefix())) {
        return piece;
      }
      rest.pop();
      if (!isPassed && piece instanceof Branch branch) {
        for (int i = branch.parts.length - 1; i >= 0; i--) {
          rest.push(branch.parts[i]);
        }
      } else {
        at += piece.length;
      }
    }
    return null;
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return words.tokens.unexpected(expected);
  }
}
