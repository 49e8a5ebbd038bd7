package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.internal.lex.LexerContext.Fit;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.SkipTable;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads tokens for a grammar with {@code @Skip}. Where a production may or may not have ended,
 * several skip sets may apply. Each then reads the gap and one of its own tokens, and the token
 * that continues the innermost production wins.
 */
final class GapReader {
  /** What one skip set has found, and what the lexer's listeners will hear if that wins. */
  private record Attempt(
      int set,
      Token token,
      @Nullable Object markAtStart,
      boolean endsInComment,
      List<Runnable> reports) {}

  private final Lexer lexer;
  private final ParseTables tables;
  private final SkipTable skips;

  GapReader(Lexer lexer, ParseTables tables, SkipTable skips) {
    this.lexer = lexer;
    this.tables = tables;
    this.skips = skips;
  }

  int next(LexerContext context) {
    int sets = context.skipSets();
    sets = Integer.bitCount(sets) > 1 ? inUse(sets, context) : sets;
    lexer.skipSets = SkipTable.ANY;
    return Integer.bitCount(sets) > 1
        ? contest(sets, context)
        : read(sets == 0 ? 0 : Integer.numberOfTrailingZeros(sets), context);
  }

  /** Those of the sets that apply before some acceptable token. */
  private int inUse(int sets, LexerContext context) {
    int row = context.row();
    int used = 0;
    for (int token = tables.states.terminals - 1; token >= 0 && used != sets; token--) {
      if (tables.states.moves[row + token] != StateTable.ERROR) {
        for (int rest = sets & ~used; rest != 0; rest &= rest - 1) {
          int set = Integer.lowestOneBit(rest);
          used |= context.fit(token, set) == Fit.NO ? 0 : set;
        }
      }
    }
    return used;
  }

  private int read(int set, LexerContext context) {
    lexer.skippable = skips.kinds[set];
    lexer.glance.blanks = skips.blanks[set];
    try {
      return lexer.readToken(context, true);
    } finally {
      lexer.skippable = null;
    }
  }

  private int contest(int sets, LexerContext context) {
    Token from = Token.place(lexer.end, lexer.mark());
    List<Attempt> attempts = new ArrayList<>();
    Attempt best = null;
    int restart = -1;
    Object mark = null;
    for (int rest = sets; rest != 0; rest &= rest - 1) {
      Attempt attempt = attempt(Integer.numberOfTrailingZeros(rest), from, context);
      attempts.add(attempt);
      // Reading can go on from a place in the gap only if each set has come to that place.
      boolean isShared =
          best == null || (restart == lexer.restart && Objects.equals(mark, lexer.restartMark));
      restart = isShared ? lexer.restart : -1;
      mark = lexer.restartMark;
      best = best == null || beats(attempt.token(), best.token(), context) ? attempt : best;
    }
    lexer.restart = restart;
    return adopt(Objects.requireNonNull(best), attempts, context);
  }

  private Attempt attempt(int set, Token from, LexerContext context) {
    List<Runnable> reports = new ArrayList<>(0);
    Lexer.SkipListener skipListener = lexer.skipListener;
    Consumer<ParseException> errorSink = lexer.errorSink;
    boolean endedInComment = lexer.endsInComment;
    if (skipListener != null) {
      lexer.skipListener =
          (name, start, end) -> reports.add(() -> skipListener.skipped(name, start, end));
    }
    lexer.errorSink = error -> reports.add(() -> lexer.object(error));
    lexer.reset(from.end(), from.mark());
    try {
      Token token = lexer.current(read(set, context.within(1 << set)));
      return new Attempt(set, token, lexer.markAtStart(), lexer.endsInComment, reports);
    } finally {
      lexer.skipListener = skipListener;
      lexer.errorSink = errorSink;
      lexer.endsInComment = endedInComment;
    }
  }

  /** Tokens that begin at one place compete as they always do. */
  private boolean beats(Token token, Token rival, LexerContext context) {
    if (token.kind() == TokenSource.NONE || rival.kind() == TokenSource.NONE) {
      return rival.kind() == TokenSource.NONE
          && (token.kind() != TokenSource.NONE || token.start() > rival.start());
    }
    if (token.start() == rival.start()) {
      return token.end() == rival.end()
          ? tables.tokens.rank(token.kind()) < tables.tokens.rank(rival.kind())
          : token.end() > rival.end();
    }
    return token.start() > rival.start()
        ? !context.isInner(rival.kind(), token.kind())
        : context.isInner(token.kind(), rival.kind());
  }

  /** Leaves the lexer as the winner did, though it has looked as far as any attempt. */
  private int adopt(Attempt winner, List<Attempt> attempts, LexerContext context) {
    Token token = winner.token();
    lexer.resume(token, winner.markAtStart());
    lexer.endsInComment = winner.endsInComment();
    lexer.skipSets = 0;
    for (Attempt attempt : attempts) {
      Token other = attempt.token();
      lexer.matcher.examined = Math.max(lexer.matcher.examined, other.examined());
      lexer.skipSets |= other.start() == token.start() ? 1 << attempt.set() : 0;
      boolean differs = other.start() != token.start() || other.end() != token.end();
      lexer.hidesShorter |= differs && other.kind() != TokenSource.NONE && context.isForked();
      if (lexer.matcher.scans != null && other.start() != token.start()) {
        lexer.matcher.scans.unknown();
      }
    }
    winner.reports().forEach(Runnable::run);
    return token.kind();
  }
}
