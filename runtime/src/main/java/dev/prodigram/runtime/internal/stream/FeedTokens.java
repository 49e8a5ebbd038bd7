package dev.prodigram.runtime.internal.stream;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.Settings;
import dev.prodigram.runtime.internal.driver.WindowTokens;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Pumping;
import dev.prodigram.runtime.internal.lex.SuspendedScans;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Range;

/**
 * A supply of tokens from the part of a feed's text that may still be read again. A long token may
 * have lost a part to {@link Pumping}, and offsets count without that.
 */
final class FeedTokens extends WindowTokens {
  private final Session session;
  private final ParseStack stack;
  private final int reachBehind;
  private final StringBuilder window = new StringBuilder();

  /** Where the token begins that has lost a part, and how many characters it has lost. */
  private int shortened = -1;

  private int removed;

  /** No token will be read from an earlier offset. */
  private int needed;

  FeedTokens(Session session, ParseStack stack) {
    super(new Lexing(session));
    this.session = session;
    this.stack = stack;
    this.reachBehind = session.tables().tokens.reachBehind(StreamParser.HISTORY);
  }

  /**
   * Adds a part of a text, and drops what is no longer needed.
   *
   * @return the scans that come to the new end, as the lexer makes them
   */
  SuspendedScans extend(StringBuilder text, int from, int to) {
    // The lexer takes a window's first character for a byte-order mark if it looks like one.
    int dropped = Math.max(0, needed - reachBehind - 1 - base);
    window.delete(0, dropped).append(text, from, to);
    base += dropped;
    removed = needed > shortened ? 0 : removed;
    lexing = new Lexing(session.on(Source.of(window)));
    // A cursor's method gets its text through the machine.
    Settings options = session.options();
    Conversions conversions = new Conversions(lexing.source, options.maxDigits());
    session.actions().attach(stack, new ItemStack(), conversions, options.maxTokenLength());
    return lexing.lexer.open(removed);
  }

  /** Whether more text could change the token. */
  boolean isUnsettled(Token token) {
    return token.examined() >= base + lexing.source.text().length();
  }

  /** Notes that the token just read is the first that is unsettled, of the only readings or not. */
  void waitAtLastToken(boolean isAlone, int offset) {
    needed = Math.max(needed, isAlone ? keepProgress() : offset);
  }

  /** Makes a token shorter for the next reading, if it is long. All before it must be settled. */
  void shorten(Token token, LexerContext context) {
    if (token.kind() <= TokenTable.END || token.hidesShorter()) {
      return;
    }
    long range =
        Pumping.removable(
            lexing.tables.tokens,
            lexing.source.text(),
            token.start() - base,
            token.end() - base,
            context,
            reachBehind);
    if (range != 0) {
      window.delete(Range.from(range), Range.to(range));
      removed = token.start() == shortened ? removed : 0;
      shortened = token.start();
      removed += Range.to(range) - Range.from(range);
    }
  }

  /** The window cannot be widened. But a token that is unfinished must still be short. */
  @Override
  protected boolean widen(int from, int token, LexerContext context) {
    int limit = session.options().maxTokenLength();
    TokenSource found = lexing.tokens;
    if (token == NONE) {
      lexing.lexer.requireShortSoFar(context);
    } else if (base + found.start == shortened && found.end - found.start > limit - removed) {
      throw Failures.tooLongToken(lexing.source.span(found.start, found.end), limit);
    }
    return false;
  }
}
