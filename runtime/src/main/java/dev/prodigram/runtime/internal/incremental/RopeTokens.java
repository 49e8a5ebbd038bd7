package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.WindowTokens;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.text.Rope;

/**
 * A supply of tokens from any place in a rope. It lexes a window on the text, and where a token
 * depends on an edge of that, it lexes a wider one.
 */
final class RopeTokens extends WindowTokens {
  /** A surrogate pair or a CRLF may straddle what was examined. */
  static final int MARGIN = 2;

  /** Most comments fit, and one that is cut off costs the lexer an error. */
  private static final int REACH = 2_048;

  private final Session session;
  private final Rope rope;

  /** Where the window ends. */
  private int limit;

  /** The last offset that any token depends on, since a reparse last lowered it. */
  int examined = -1;

  /** The furthest that any token has looked back. */
  int behind;

  RopeTokens(Session session, Source source, Rope rope) {
    // A cursor's method can keep a span, which must be in the whole source.
    super(new Lexing(session.tables().tokens.hasCursor ? session.on(source) : session));
    this.session = session;
    this.rope = rope;
    this.limit = lexing.source.text().length();
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    if (end > limit || end < base) {
      move(end, REACH);
    }
    return super.next(context, exact);
  }

  @Override
  protected boolean widen(int from, int token, LexerContext context) {
    if (!isWideEnough(from)) {
      move(from, Math.max(REACH, 2L * (limit - base)));
      return true;
    }
    examined = Math.max(examined, examined());
    behind = Math.max(behind, lexing.lexer.matcher.behind);
    return false;
  }

  private boolean isWideEnough(int from) {
    RegexMatcher matcher = lexing.lexer.matcher;
    return (base == 0 || from - base > matcher.behind)
        && (limit == rope.length() || matcher.examined + MARGIN < limit - base);
  }

  private void move(int middle, long reach) {
    base = (int) Math.max(0, middle - reach);
    limit = (int) Math.min(rope.length(), middle + reach);
    lexing = new Lexing(session.on(Source.of(rope.text(base, limit))));
  }
}
