package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.SkipTable;
import org.jspecify.annotations.Nullable;

/**
 * A token or a piece of deleted text, with all that the lexer needs to go on after it.
 *
 * @param kind the terminal, or {@link TokenSource#NONE} for text that is no acceptable token
 * @param mark the lexer's {@linkplain TokenSource#mark state} after the token
 * @param examined the {@linkplain TokenSource#examined last offset} that it depends on
 * @param hidesShorter whether some readings of a fork may want a shorter token, or a peer, instead
 * @param skipSets the skip sets that allow the gap before it
 */
public record Token(
    Role role,
    int kind,
    int start,
    int end,
    boolean afterGap,
    @Nullable Object value,
    @Nullable Object mark,
    int examined,
    boolean hidesShorter,
    int skipSets) {
  /** The value of a token or production for which user code has given none. */
  public static final Object NO_VALUE = new Object();

  public enum Role {
    READ,
    MADE_UP,
    DELETED
  }

  /** A token that no lexer has read. */
  public Token(
      Role role,
      int kind,
      int start,
      int end,
      boolean afterGap,
      @Nullable Object value,
      @Nullable Object mark) {
    this(role, kind, start, end, afterGap, value, mark, end, false, SkipTable.ANY);
  }

  /** No token, but a place from which to read on. */
  public static Token place(int offset, @Nullable Object mark) {
    return new Token(Role.READ, TokenSource.NONE, offset, offset, false, null, mark);
  }

  /** Whether it is a token whose cursor has failed. */
  public boolean isBroken() {
    return role == Role.READ && value == NO_VALUE;
  }

  /** Has the supply describe this token. */
  public void describeIn(TokenSource tokens) {
    tokens.start = start;
    tokens.end = end;
    tokens.afterGap = afterGap;
    tokens.skipSets = skipSets;
    tokens.value = value;
  }
}
