package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.TokenSource;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens from a window on a text that is not all at hand. Where a token depends on an
 * edge of the window, a subclass moves to a wider one, and the token is read again.
 */
public abstract class WindowTokens extends TokenSource {
  /** The lexer on the window. */
  protected Lexing lexing;

  /** The offset at which the window begins. */
  protected int base;

  private @Nullable Object mark;

  protected WindowTokens(Lexing lexing) {
    this.lexing = lexing;
    this.end = lexing.origin.end();
    this.mark = lexing.origin.mark();
  }

  /**
   * Moves to a wider window if the lexer has looked at an edge of this one, and says whether it
   * did.
   *
   * @param from the offset from which the lexer has read
   * @param token what it has found, which is {@link #NONE} if it has thrown
   */
  protected abstract boolean widen(int from, int token, LexerContext context);

  @Override
  public int next(LexerContext context, boolean exact) {
    int from = end;
    while (true) {
      TokenSource inner = lexing.tokens;
      inner.reset(Math.max(from - base, lexing.origin.end()), mark);
      try {
        int token = inner.next(context, exact);
        if (!widen(from, token, context)) {
          copy(inner);
          start += base;
          end += base;
          mark = inner.mark();
          return token;
        }
      } catch (SyntaxException | ActionException rejected) {
        if (!widen(from, NONE, context)) {
          start = base + inner.start;
          throw rejected;
        }
      }
    }
  }

  @Override
  public int examined() {
    return base + lexing.tokens.examined();
  }

  @Override
  public @Nullable Object mark() {
    return mark;
  }

  @Override
  public void reset(int offset, @Nullable Object mark) {
    this.end = offset;
    this.mark = mark;
  }

  @Override
  public SyntaxException unexpected(BitSet expected) {
    return lexing.tokens.unexpected(expected);
  }
}
