package dev.prodigram.runtime;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A supply of tokens. The fields describe the one that {@link #next} returned last. */
abstract class Tokens {
  /** What {@link #next} returns where no acceptable token comes next. */
  static final int NONE = -1;

  int start;
  int end;

  /** The value that the token brings with it, if it is not made from its text. */
  @Nullable Object value;

  /** Whether text was skipped before the token. */
  boolean afterGap;

  /**
   * Reads the token after the last one.
   *
   * @param exact whether to return only a token that is really acceptable. If not, one that the
   *     context's row lets through will do, provided that it hides no other.
   */
  abstract int next(Context context, boolean exact);

  /** The syntax error at {@link #start}, after {@link #next} has found nothing. */
  abstract SyntaxException unexpected(BitSet expected);
}
