package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.text.Rope;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens from any place in a rope. It lexes a window on the text, and where a token
 * depends on an edge of that, it lexes a wider one.
 */
final class RopeTokens extends TokenSource {
  /** A surrogate pair or a CRLF may straddle what was examined. */
  static final int MARGIN = 2;

  private static final int REACH = 256;

  private final Session session;
  private final Rope rope;
  private Lexing lexing;
  private @Nullable Object mark;

  /** Where the window begins and ends. */
  private int base;

  private int limit;

  /** As {@link RegexMatcher} has them, for all windows so far. */
  int examined = -1;

  int behind;

  RopeTokens(Session session, Source source, Rope rope) {
    this.session = session;
    this.rope = rope;
    // A cursor's method can keep a span, which must be in the whole source.
    this.lexing = new Lexing(session.tables().tokens.hasCursor ? session.on(source) : session);
    this.limit = lexing.source.text().length();
    this.end = lexing.origin.end();
    this.mark = lexing.origin.mark();
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    int from = end;
    if (from > limit) {
      move(from, REACH);
    }
    while (true) {
      try {
        lexing.tokens.reset(from - base, mark);
        int token = lexing.tokens.next(context, exact);
        if (isWideEnough(from)) {
          copy(lexing.tokens);
          start += base;
          end += base;
          mark = lexing.tokens.mark();
          examined = Math.max(examined, base + lexing.lexer.matcher.examined);
          behind = Math.max(behind, lexing.lexer.matcher.behind);
          return token;
        }
      } catch (SyntaxException error) {
        if (isWideEnough(from)) {
          throw error;
        }
      }
      move(from, Math.max(REACH, 2L * (limit - base)));
    }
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
