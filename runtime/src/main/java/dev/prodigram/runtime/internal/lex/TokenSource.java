package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens. It is a function: {@link #read} gives the token after any other, from that
 * token's end and mark and from what the parser can take. The driver's loop uses {@link #next}
 * instead, which goes on from the last token and describes the next in fields, and so makes no
 * object.
 */
public abstract class TokenSource {
  /** What {@link #next} returns where no acceptable token comes next. */
  public static final int NONE = -1;

  public int start;
  public int end;

  /** The value that the token brings with it, if it is not made from its text. */
  public @Nullable Object value;

  /** Whether text was skipped before the token. */
  public boolean afterGap;

  /** The skip sets that allow the gap before the token. */
  public int skipSets = SkipTable.ANY;

  /** Whether the context is forked, and a shorter token that it can take matches here too. */
  public boolean hidesShorter;

  /**
   * Reads the token after the last one.
   *
   * @param exact whether to return only a token that is really acceptable. If not, one that the
   *     context's row lets through will do, provided that it hides no other.
   */
  public abstract int next(LexerContext context, boolean exact);

  /** The syntax error at {@link #start}, after {@link #next} has found nothing. */
  public abstract SyntaxException unexpected(Expectation expected);

  /** The lexer's state, which is all that it remembers besides {@link #end}. It is immutable. */
  public @Nullable Object mark() {
    return null;
  }

  /** Goes to an offset at which the supply had that mark. */
  public void reset(int offset, @Nullable Object mark) {
    end = offset;
  }

  /** The last offset that the token depends on, where the text's length stands for its end. */
  public int examined() {
    return end;
  }

  /** The token for which {@link #next} has just returned that kind. */
  public Token current(int kind) {
    return new Token(
        Token.Role.READ,
        kind,
        start,
        end,
        afterGap,
        value,
        mark(),
        examined(),
        hidesShorter,
        skipSets);
  }

  /**
   * The acceptable token after another. A fork reads ahead so, for readings that may lose. A supply
   * that keeps a record of its tokens must therefore leave that to {@link #commit}.
   */
  public Token read(Token after, LexerContext context) {
    reset(after.end(), after.mark());
    return current(next(context, true));
  }

  /** The token that would come after another if the text ended there. */
  public Token ending(Token after) {
    return new Token(
        Token.Role.READ, TokenTable.END, after.end(), after.end(), false, null, after.mark());
  }

  /** What stands for a token, after {@link #read} has thrown in the attempt to find one. */
  public Token rejected(Token after) {
    int at = Math.max(start, after.end());
    return new Token(
        Token.Role.READ,
        NONE,
        at,
        at,
        afterGap,
        null,
        after.mark(),
        examined(),
        false,
        SkipTable.ANY);
  }

  /** Goes on as if {@link #next} had given a token that has been {@linkplain #read read} ahead. */
  public void commit(Token token) {
    reset(token.end(), token.mark());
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
    skipSets = other.skipSets;
    hidesShorter = other.hidesShorter;
  }
}
