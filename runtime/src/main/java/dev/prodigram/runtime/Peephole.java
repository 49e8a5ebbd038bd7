package dev.prodigram.runtime;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens from any place in a rope. It lexes a window on the text, and where a token
 * depends on an edge of that, it lexes a wider one.
 */
final class Peephole extends Tokens {
  /** A surrogate pair or a CRLF may straddle what was examined. */
  static final int MARGIN = 2;

  private static final int REACH = 256;

  private final Session session;
  private final Rope rope;
  private Words words;
  private @Nullable Object mark;

  /** Where the window begins and ends. */
  private int base;

  private int limit;

  /** As {@link Matcher} has them, for all windows so far. */
  int examined = -1;

  int behind;

  Peephole(Session session, Source source, Rope rope) {
    this.session = session;
    this.rope = rope;
    // A cursor's method can keep a span, which must be in the whole source.
    this.words = new Words(session.tables().tokens.hasCursor ? session.on(source) : session);
    this.limit = words.source.text().length();
    this.end = words.origin.end();
    this.mark = words.origin.mark();
  }

  @Override
  int next(Context context, boolean exact) {
    int from = end;
    if (from > limit) {
      move(from, REACH);
    }
    while (true) {
      try {
        words.tokens.reset(from - base, mark);
        int token = words.tokens.next(context, exact);
        if (isWideEnough(from)) {
          copy(words.tokens);
          start += base;
          end += base;
          mark = words.tokens.mark();
          examined = Math.max(examined, base + words.lexer.matcher.examined);
          behind = Math.max(behind, words.lexer.matcher.behind);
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
    Matcher matcher = words.lexer.matcher;
    return (base == 0 || from - base > matcher.behind)
        && (limit == rope.length() || matcher.examined + MARGIN < limit - base);
  }

  private void move(int middle, long reach) {
    base = (int) Math.max(0, middle - reach);
    limit = (int) Math.min(rope.length(), middle + reach);
    words = new Words(session.on(Source.of(rope.text(base, limit))));
  }

  @Override
  @Nullable Object mark() {
    return mark;
  }

  @Override
  void reset(int offset, @Nullable Object mark) {
    this.end = offset;
    this.mark = mark;
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return words.tokens.unexpected(expected);
  }
}
