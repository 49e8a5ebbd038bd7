package dev.prodigram.runtime.internal.lex;

import org.jspecify.annotations.Nullable;

/**
 * A token or a piece of deleted text, with all that the lexer needs to go on after it.
 *
 * @param kind the terminal, or {@link TokenSource#NONE} for text that is no acceptable token
 * @param mark the supply's {@linkplain TokenSource#mark mark} after the word
 */
public record Token(
    Role role,
    int kind,
    int start,
    int end,
    boolean afterGap,
    @Nullable Object value,
    @Nullable Object mark) {
  /** The value of a token or production for which user code has given none. */
  public static final Object NO_VALUE = new Object();

  public enum Role {
    READ,
    MADE_UP,
    DELETED
  }

  /** What the supply has just found. */
  public static Token of(Role role, int kind, TokenSource tokens) {
    return new Token(
        role, kind, tokens.start, tokens.end, tokens.afterGap, tokens.value, tokens.mark());
  }

  /** Whether it is a token whose cursor has failed. */
  public boolean isBroken() {
    return role == Role.READ && value == NO_VALUE;
  }

  /** Has the supply describe this word. */
  public void describeIn(TokenSource tokens) {
    tokens.start = start;
    tokens.end = end;
    tokens.afterGap = afterGap;
    tokens.value = value;
  }
}
