package dev.prodigram.runtime;

import dev.prodigram.runtime.Piece.Branch;
import dev.prodigram.runtime.Piece.Leaf;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A parse that keeps its tree, and takes over pieces of the last one's.
 *
 * <p>Lexing depends on the whole stack, so it is not enough that the top states agree. A piece is
 * taken over if its first token has left the same stack of states as it did before, and all the
 * text that was examined for it is unchanged. The parser would then make the same moves again.
 */
final class Reparser extends Driver {
  private final Recollection tokens;
  private final Conversions conversions;

  /** By slot: its piece, and the hash of the states up to it. */
  private Piece[] pieces = new Piece[32];

  private long[] hashes = new long[32];

  /** The pieces that a rebuilding has yet to do, and how many parts of each it has done. */
  private Branch[] path = new Branch[16];

  private int[] done = new int[16];

  Reparser(Session session, Recollection tokens) {
    super(session, tokens, Mode.EXACT);
    this.tokens = tokens;
    this.conversions = new Conversions(session.source(), session.options().maxDigits());
    attach(conversions, session.options());
    hashes[0] = 1;
    tokens.context = 1;
  }

  Memory memory() {
    int length = stack.source.text().length();
    int behind = Math.max(tokens.memory.behind(), tokens.words.lexer.matcher.behind);
    return new Memory(pieces[1], stack.source.begin(), length, length, length, behind);
  }

  @Override
  void shift(int state, int start, int end, @Nullable Object value) {
    int from = stack.ends[stack.top];
    super.shift(state, start, end, value);
    Leaf leaf = tokens.unshifted.remove();
    leaf.state = state;
    place(leaf);
    leaf.shiftedTo = deciding ? 0 : tokens.context;
    if (!deciding
        && tokens.offered instanceof Branch old
        && old.first != null
        && old.first.shiftedTo == leaf.shiftedTo
        && old.first.gap == leaf.gap
        && old.first.length == leaf.length) {
      stack.top -= 1 + old.lead;
      rebuild(old);
      place(old);
      tokens.skip(old, from);
    }
  }

  @Override
  void reduce(int rule) {
    int spans = conversions.spans;
    int top = stack.top;
    super.reduce(rule);
    int base = stack.top;
    Branch branch = new Branch(rule, Arrays.copyOfRange(pieces, base, top + 1));
    branch.hasSpan = conversions.spans != spans;
    branch.gap = Stack.EMPTY;
    for (Piece part : branch.parts) {
      branch.length += part.length;
      branch.isOpaque |= part.isOpaque;
      branch.hasSpan |= part instanceof Branch inner && inner.hasSpan;
      if (part.gap != Stack.EMPTY) {
        branch.mark = part.mark;
      }
      if (branch.first == null) {
        branch.first = part instanceof Branch inner ? inner.first : (Leaf) part;
        branch.lead += part.gap == Stack.EMPTY ? 1 : part instanceof Branch inner ? inner.lead : 0;
        branch.gap = part.gap;
      }
    }
    branch.state = stack.states[base];
    branch.ahead = tokens.words.lexer.matcher.examined - stack.ends[base];
    branch.isDecided = deciding;
    branch.hasValue = !branch.hasSpan && rules.kind[rule] != RuleTable.GATHER;
    branch.value = branch.hasValue ? stack.values[base] : null;
    branch.bits = stack.bits[base];
    place(branch);
  }

  private void place(Piece piece) {
    int top = stack.top;
    if (top == pieces.length) {
      pieces = Arrays.copyOf(pieces, 2 * top);
      hashes = Arrays.copyOf(hashes, 2 * top);
    }
    pieces[top] = piece;
    hashes[top] =
        Readings.mix(hashes[top - 1], 2L * piece.state + (piece.gap == Stack.EMPTY ? 1 : 0));
    tokens.context = hashes[top];
  }

  /** Pushes a piece's symbol, and builds again just those of its parts that have no value. */
  private void rebuild(Piece root) {
    int depth = 0;
    Piece piece = root;
    while (true) {
      if (piece instanceof Branch branch && !branch.hasValue) {
        if (depth == path.length) {
          path = Arrays.copyOf(path, 2 * depth);
          done = Arrays.copyOf(done, 2 * depth);
        }
        path[depth] = branch;
        done[depth++] = 0;
      } else {
        int from = stack.ends[stack.top];
        stack.push(
            piece.state,
            piece.gap == Stack.EMPTY ? Stack.EMPTY : from + piece.gap,
            from + piece.length);
        if (piece instanceof Branch branch) {
          stack.values[stack.top] = branch.value;
          stack.bits[stack.top] = branch.bits;
        } else {
          stack.values[stack.top] = null;
        }
      }
      while (depth > 0 && done[depth - 1] == path[depth - 1].parts.length) {
        super.reduce(path[--depth].rule);
      }
      if (depth == 0) {
        return;
      }
      piece = path[depth - 1].parts[done[depth - 1]++];
    }
  }

  @Override
  boolean fail(Context context) {
    return false;
  }
}
