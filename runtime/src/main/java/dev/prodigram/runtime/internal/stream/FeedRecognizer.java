package dev.prodigram.runtime.internal.stream;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Feed.Status;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.Settings;
import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.lex.SuspendedScans;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Follows a growing text on states alone. It takes a token for good once no further text can change
 * it, and so reads only the last few again after each chunk.
 */
public final class FeedRecognizer {
  /** An interrupt is looked for once in this many tokens. */
  private static final int TURNS = 256;

  private final Session session;
  private final ParseStack stack;
  private final GlrParser readings;

  /** The end of the last token that was taken for good, and the mark there. */
  private int settled;

  private @Nullable Object mark;

  /** How much of the text was lexed last, the scans that came to its end, and the outcome. */
  private int lexed;

  private @Nullable SuspendedScans scans;
  private Status status = Status.NEEDS_MORE;

  public FeedRecognizer(Session session) {
    this.session = session;
    Settings options = session.options();
    // Here every token is taken by speculation, not just those after a fork.
    int work = Math.max(options.maxForkWork(), Settings.DEFAULT_FORK_WORK);
    this.stack = new ParseStack(session.source(), 0, options.maxDepth());
    this.readings = new GlrParser(session.tables(), stack, work);
    this.mark = new Lexing(session).origin.mark();
  }

  /** What the text is, given that it has only grown since the last call. */
  public Status readOn(StringBuilder all) {
    int end = SuspendedScans.whole(all);
    if (scans == null || !scans.outlast(all, lexed)) {
      scans = null;
      status = lex(all, end);
      lexed = end;
    }
    return status == Status.COMPLETE && end < all.length() ? Status.NEEDS_MORE : status;
  }

  private Status lex(StringBuilder all, int end) {
    int offset = Math.max(0, settled - StreamParser.HISTORY);
    Lexing lexing = new Lexing(session.on(Source.of(all.substring(offset, end))));
    int length = lexing.source.text().length();
    // A cursor's method gets its text through the machine.
    session
        .actions()
        .attach(
            stack,
            new ItemStack(),
            new Conversions(lexing.source, session.options().maxDigits()),
            session.options().maxTokenLength());
    RegexMatcher matcher = lexing.lexer.matcher;
    SuspendedScans open = lexing.lexer.open();
    lexing.tokens.reset(Math.max(settled - offset, Sources.begin(lexing.source)), mark);
    // Null until a token depends on the end. From then on it tries the text as if it ended there.
    GlrParser ending = null;
    try {
      for (int turn = 1; ; turn++) {
        if (turn % TURNS == 0) {
          Failures.noticeInterrupt(lexing.source, lexing.tokens.end);
        }
        int token = next(lexing, ending == null ? readings : ending);
        ending = ending == null && matcher.examined >= length ? readings.copy() : ending;
        if (token == TokenSource.NONE
            || !take(ending == null ? readings : ending, token, lexing.tokens)) {
          scans = open;
          return ending == null ? Status.WRONG : Status.NEEDS_MORE;
        }
        if (token == TokenTable.END) {
          scans = open;
          return Status.COMPLETE;
        }
        if (ending == null) {
          settled = offset + lexing.tokens.end;
          mark = lexing.tokens.mark();
        }
      }
    } catch (LimitException refused) {
      if (Thread.currentThread().isInterrupted()) {
        throw refused;
      }
      return Status.WRONG;
    }
  }

  /** The next token, or none if it is rejected. One that is unfinished must still be short. */
  private static int next(Lexing lexing, GlrParser context) {
    int token = TokenSource.NONE;
    try {
      token = lexing.tokens.next(context, true);
    } catch (SyntaxException | ActionException rejected) {
      // More text may mend it, if the end was examined.
    }
    if (token == TokenSource.NONE) {
      lexing.lexer.requireShortSoFar(context);
    }
    return token;
  }

  private static boolean take(GlrParser speculation, int token, TokenSource tokens) {
    // The readings' own source is empty, and they use offsets only to word an error.
    tokens.start = 0;
    int end = tokens.end;
    tokens.end = 0;
    boolean taken = speculation.take(token, tokens);
    tokens.end = end;

    return taken;
  }
}
