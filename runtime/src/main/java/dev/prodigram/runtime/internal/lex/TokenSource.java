package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.SyntaxException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A supply of tokens. The fields describe the one that {@link #next} returned last. */
public abstract class TokenSource {
  /** What {@link #next} returns where no acceptable token comes next. */
  public static final int NONE = -1;

  public int start;
  public int end;

  /** The value that the token brings with it, if it is not made from its text. */
  public @Nullable Object value;

  /** Whether text was skipped before the token. */
  public boolean afterGap;

  /**
   * Reads the token after the last one.
   *
   * @param exact whether to return only a token that is really acceptable. If not, one that the
   *     context's row lets through will do, provided that it hides no other.
   */
  public abstract int next(LexerContext context, boolean exact);

  /** The syntax error at {@link #start}, after {@link #next} has found nothing. */
  public abstract SyntaxException unexpected(BitSet expected);

  /** What the supply remembers besides {@link #end}. It is immutable and holds no offset. */
  public @Nullable Object mark() {
    return null;
  }

  /** Goes to an offset at which the supply had that mark. */
  public void reset(int offset, @Nullable Object mark) {
    end = offset;
  }

  /** Goes on as if the token had just been read. */
  public void assume(int token) {}

  /** Goes on as if what {@link #next} found last, token or not, had not been there. */
  public void retract(int token) {}

  /** Takes over the description of another supply's token. */
  public final void copy(TokenSource other) {
    start = other.start;
    end = other.end;
    value = other.value;
    afterGap = other.afterGap;
  }
}
