package dev.prodigram.runtime;

import dev.prodigram.runtime.Feed.Status;
import org.jspecify.annotations.Nullable;

/**
 * Follows a growing text on states alone. It takes a token for good once no further text can change
 * it, and so reads only the last few again after each chunk.
 */
final class Recognizer {
  /** An interrupt is looked for once in this many tokens. */
  private static final int TURNS = 256;

  private final Session session;
  private final Stack stack;
  private final Speculation readings;

  /** The end of the last token that was taken for good, and the mark there. */
  private int settled;

  private @Nullable Object mark;

  /** How much of the text was lexed last, the scans that came to its end, and the outcome. */
  private int lexed;

  private @Nullable OpenScans scans;
  private Status status = Status.NEEDS_MORE;

  Recognizer(Session session) {
    this.session = session;
    Options options = session.options();
    // Here every token is taken by speculation, not just those after a fork.
    int work = Math.max(options.maxForkWork(), Options.DEFAULT.maxForkWork());
    this.stack = new Stack(session.source(), options.maxDepth());
    this.readings = new Speculation(session.tables(), stack, work);
    this.mark = new Words(session).origin.mark();
  }

  /** What the text is, given that it has only grown since the last call. */
  Status readOn(StringBuilder all) {
    int end = OpenScans.whole(all);
    if (scans == null || !scans.outlast(all, lexed)) {
      scans = null;
      status = lex(all, end);
      lexed = end;
    }
    return status == Status.COMPLETE && end < all.length() ? Status.NEEDS_MORE : status;
  }

  private Status lex(StringBuilder all, int end) {
    int offset = Math.max(0, settled - Streamer.HISTORY);
    Words words = new Words(session.on(Source.of(all.substring(offset, end))));
    int length = words.source.text().length();
    // A cursor's method gets its text through the machine.
    session
        .machine()
        .attach(
            stack,
            new Items(),
            new Conversions(words.source, session.options().maxDigits()),
            session.options().maxTokenLength());
    Matcher matcher = words.lexer.matcher;
    OpenScans open = words.lexer.open();
    words.tokens.reset(Math.max(settled - offset, words.source.begin()), mark);
    // Null until a token depends on the end. From then on it tries the text as if it ended there.
    Speculation ending = null;
    try {
      for (int turn = 1; ; turn++) {
        if (turn % TURNS == 0) {
          LimitException.noticeInterrupt(words.source, words.tokens.end);
        }
        int token = next(words, ending == null ? readings : ending);
        ending = ending == null && matcher.examined >= length ? readings.copy() : ending;
        if (token == Tokens.NONE
            || !take(ending == null ? readings : ending, token, words.tokens)) {
          scans = open;
          return ending == null ? Status.WRONG : Status.NEEDS_MORE;
        }
        if (token == TokenTable.END) {
          scans = open;
          return Status.COMPLETE;
        }
        if (ending == null) {
          settled = offset + words.tokens.end;
          mark = words.tokens.mark();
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
  private static int next(Words words, Speculation context) {
    int token = Tokens.NONE;
    try {
      token = words.tokens.next(context, true);
    } catch (SyntaxException | ActionException rejected) {
      // More text may mend it, if the end was examined.
    }
    if (token == Tokens.NONE) {
      words.lexer.requireShortSoFar(context);
    }
    return token;
  }

  private static boolean take(Speculation speculation, int token, Tokens tokens) {
    // The readings' own source is empty, and they use offsets only to word an error.
    tokens.start = 0;
    int end = tokens.end;
    tokens.end = 0;
    boolean taken = speculation.take(token, tokens);
    tokens.end = end;

    return taken;
  }
}
