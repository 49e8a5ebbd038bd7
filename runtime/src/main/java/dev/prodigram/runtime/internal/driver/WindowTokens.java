package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.Expectation;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import java.util.Objects;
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

  /** Where the last token was read from. */
  private int from;

  private @Nullable Object markAtFrom;

  /** The start of a gap, and the place in it up to which it need not be read again. */
  private record Progress(int from, @Nullable Object mark, Token restart) {}

  private @Nullable Progress progress;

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
    from = end;
    markAtFrom = mark;
    while (true) {
      TokenSource inner = lexing.tokens;
      Token restart = restart(from, mark);
      inner.reset(
          Math.max((restart == null ? from : restart.end()) - base, lexing.origin.end()),
          restart == null ? mark : restart.mark());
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

  /**
   * Notes how much of the gap that has just been read no more text can change, so that a long run
   * of comments is not read again for each chunk.
   *
   * @return the first offset that is needed to read that token again
   */
  protected final int keepProgress() {
    Lexer lexer = lexing.lexer;
    if (lexer.restart >= 0) {
      progress =
          new Progress(from, markAtFrom, Token.place(base + lexer.restart, lexer.restartMark));
    }
    Token restart = restart(from, markAtFrom);
    return restart == null ? from : restart.end();
  }

  /** The offset at which the lexer will begin to read the next token. */
  protected final int nextOffset() {
    Token restart = restart(end, mark);
    return restart == null ? end : restart.end();
  }

  /** To be called when offsets change their meaning. */
  protected final void forgetProgress() {
    progress = null;
  }

  private @Nullable Token restart(int offset, @Nullable Object state) {
    return progress != null && progress.from() == offset && Objects.equals(progress.mark(), state)
        ? progress.restart()
        : null;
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
  public SyntaxException unexpected(Expectation expected) {
    return lexing.tokens.unexpected(expected);
  }
}
