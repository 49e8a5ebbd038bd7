package dev.prodigram.runtime.internal.lex;

import org.jspecify.annotations.Nullable;

/** The user's methods that read a token on past its regex. */
public interface CursorMethods {
  /** Calls the method of a kind of token, whose regex has matched that range. */
  @Nullable Object readOn(int kind, long token, CursorScan scan) throws Exception;

  /** Whether one of them is an instance method, so that it can keep state in a field. */
  boolean hasCursorState();
}
