package dev.prodigram.runtime.internal.incremental;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.incremental.Subtree.Leaf;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.text.Rope;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens that walks the last parse's tree beside the text, and offers the largest piece
 * that begins at each place and that no edit has touched (Wagner and Graham, "Efficient and
 * Flexible Incremental Parsing").
 */
public final class ReusableSubtrees extends TokenSource {
  final RopeTokens lexer;
  final PreviousParse memory;
  final int length;
  private final boolean hasCursor;

  /** The hash of the parser's stack. */
  long context;

  /** The tokens that have been read and not yet shifted. */
  final Deque<Leaf> unshifted = new ArrayDeque<>();

  /** The piece that begins where the last token was read, if there is one. */
  @Nullable Subtree offered;

  /** The last token of a fork that has a leaf. */
  private @Nullable Token committed;

  /** The way down the old tree, as pieces and a part of each. The first holds only the root. */
  private Subtree[] path = new Subtree[16];

  private int[] parts = new int[16];
  private int depth = -1;

  /** Where the part at the end of that way begins in the old text. */
  private int at;

  /** Whether the last piece offered lies before the edits. */
  private boolean isBefore;

  public ReusableSubtrees(Session session, Source source, Rope rope, PreviousParse memory) {
    this.lexer = new RopeTokens(session, source, rope);
    this.length = rope.length();
    this.hasCursor = session.tables().tokens.hasCursor;
    this.memory = memory;
    if (memory.root() != null) {
      enter(new Subtree(Subtree.TOKEN, new Subtree[] {memory.root()}, 0, 1));
      at = memory.begin();
    }
  }

  @Override
  public int next(LexerContext parser, boolean exact) {
    int from = lexer.end;
    Object mark = lexer.mark();
    offered = seek(from);
    Leaf old = offered == null ? null : offered.first;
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
      leaf.kind = lexer.next(parser, hasCursor);
      copy(lexer);
    }
    leaf.lexedIn = context;
    return add(leaf, from, mark);
  }

  @Override
  public Token current(int kind) {
    committed = new Token(Token.Role.READ, kind, start, end, afterGap, value, lexer.mark());
    return committed;
  }

  @Override
  public Token read(Token after, LexerContext parser) {
    return lexer.read(after, parser);
  }

  @Override
  public Token rejected(Token after) {
    return lexer.rejected(after);
  }

  @Override
  public void commit(Token token) {
    Token before = requireNonNull(committed);
    committed = token;
    offered = null;
    lexer.commit(token);
    token.describeIn(this);
    Leaf leaf = new Leaf();
    leaf.kind = token.kind();
    add(leaf, before.end(), before.mark());
  }

  /** Fills in a leaf for the token that this supply describes, which was read from that place. */
  private int add(Leaf leaf, int from, @Nullable Object mark) {
    leaf.gap = start - from;
    leaf.length = end - from;
    leaf.ahead = lexer.examined - end;
    leaf.markBefore = mark;
    leaf.mark = lexer.mark();
    leaf.isOpaque = value != null;
    unshifted.add(leaf);
    return leaf.kind;
  }

  /** Moves past a piece that begins at the offset, as if it had been lexed. */
  void skip(Subtree piece, int from) {
    lexer.reset(from + piece.length, piece.mark);
    lexer.examined = Math.max(lexer.examined, from + piece.length + piece.ahead);
  }

  /** The step of a list that follows the piece last offered, if that holds as well. */
  @Nullable Subtree nextStep() {
    at += path[depth].parts[parts[depth]++].length;
    depth -= path[depth].rule == Subtree.BUNDLE && parts[depth] == path[depth].count ? 1 : 0;
    while (path[depth].isSequence() && parts[depth] < path[depth].count) {
      Subtree step = path[depth].parts[parts[depth]];
      if (holds(step)) {
        return step;
      } else if (step.rule != Subtree.BUNDLE) {
        break;
      }
      parts[depth]++;
      enter(step);
    }
    return null;
  }

  private @Nullable Subtree seek(int offset) {
    isBefore = offset < memory.prefix();
    int target = isBefore ? offset : offset - length + memory.length();
    if (!isBefore && target - memory.behind() < memory.length() - memory.suffix()) {
      return null;
    }
    while (depth >= 0 && at <= target) {
      if (parts[depth] == path[depth].count) {
        depth--;
        continue;
      }
      Subtree piece = path[depth].parts[parts[depth]];
      boolean isPassed = at + piece.length <= target;
      if (!isPassed && at == target && piece.rule != Subtree.LIST && holds(piece)) {
        return piece;
      }
      parts[depth]++;
      if (isPassed || piece.count == 0) {
        at += piece.length;
      } else {
        enter(piece);
      }
    }
    return null;
  }

  /** Whether the piece that begins at {@link #at} would be parsed as it was. */
  private boolean holds(Subtree piece) {
    return !piece.isOpaque
        && !piece.isDecided
        && (!isBefore
            || (long) at + piece.length + piece.ahead + RopeTokens.MARGIN <= memory.prefix());
  }

  private void enter(Subtree piece) {
    if (++depth == path.length) {
      path = Arrays.copyOf(path, 2 * depth);
      parts = Arrays.copyOf(parts, 2 * depth);
    }
    path[depth] = piece;
    parts[depth] = 0;
  }

  @Override
  public SyntaxException unexpected(BitSet expected) {
    return lexer.unexpected(expected);
  }
}
