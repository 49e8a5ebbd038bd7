package dev.prodigram.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A token or a piece of deleted text, with all that the lexer needs to go on after it.
 *
 * @param kind the terminal, or {@link Tokens#NONE} for text that is no acceptable token
 * @param mark the supply's {@linkplain Tokens#mark mark} after the word
 */
record InputWord(
    Role role,
    int kind,
    int start,
    int end,
    boolean afterGap,
    @Nullable Object value,
    @Nullable Object mark) {
  /** The value of a token or production for which user code has given none. */
  static final Object NO_VALUE = new Object();

  enum Role {
    READ,
    MADE_UP,
    DELETED
  }

  /** What the supply has just found. */
  static InputWord of(Role role, int kind, Tokens tokens) {
    return new InputWord(
        role, kind, tokens.start, tokens.end, tokens.afterGap, tokens.value, tokens.mark());
  }

  /** Whether it is a token whose cursor has failed. */
  boolean isBroken() {
    return role == Role.READ && value == NO_VALUE;
  }

  /** Has the supply describe this word. */
  void describeIn(Tokens tokens) {
    tokens.start = start;
    tokens.end = end;
    tokens.afterGap = afterGap;
    tokens.value = value;
  }
}
