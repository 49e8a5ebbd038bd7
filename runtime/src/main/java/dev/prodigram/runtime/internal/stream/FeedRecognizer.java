package dev.prodigram.runtime.internal.stream;

import dev.prodigram.runtime.Feed.Status;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.Settings;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.glr.GraphStack;
import dev.prodigram.runtime.internal.lex.SuspendedScans;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.ParseStack;
import org.jspecify.annotations.Nullable;

/**
 * Follows a growing text on states alone. It takes a token for good once no further text can change
 * it, and so reads only the last few again after each chunk.
 */
public final class FeedRecognizer {
  private final FeedTokens tokens;

  /** The readings after the tokens that are taken for good. */
  private final GlrParser settled;

  /** How much of the text was lexed last, the scans that came to its end, and the outcome. */
  private int lexed;

  private @Nullable SuspendedScans scans;
  private Status status = Status.NEEDS_MORE;

  public FeedRecognizer(Session session) {
    Settings options = session.options();
    // Here the end of the text is tried after each chunk, which a tight limit would not allow.
    int work = Math.max(options.maxForkWork(), Settings.DEFAULT_FORK_WORK);
    ParseStack stack = new ParseStack(session.source(), 0, options.maxDepth());
    this.tokens = new FeedTokens(session, stack);
    Frontier start = GraphStack.recognizing(session.tables(), stack, work).top();
    this.settled = new GlrParser(start, Token.place(0, tokens.mark()), tokens);
  }

  /** What the text is, given that it has only grown since the last call, and was not wrong. */
  public Status readOn(StringBuilder all) {
    int end = SuspendedScans.whole(all);
    if (scans == null || !scans.isUnchanged(all, lexed)) {
      SuspendedScans open = tokens.extend(all, lexed, end);
      lexed = end;
      scans = null;
      status = recognize(open);
      scans = open;
    }
    return status == Status.COMPLETE && end < all.length() ? Status.NEEDS_MORE : status;
  }

  private Status recognize(SuspendedScans open) {
    try {
      while (!settled.isOver()) {
        Token token = settled.peek();
        if (tokens.isUnsettled(token)) {
          return tryEnding(token, open);
        }
        settled.take(token);
      }
      return Status.WRONG;
    } catch (LimitException refused) {
      if (Thread.currentThread().isInterrupted()) {
        throw refused;
      }
      return Status.WRONG;
    }
  }

  /** Reads on as if the text ended where it does now, from the first token that depends on that. */
  private Status tryEnding(Token first, SuspendedScans open) {
    tokens.waitAtLastToken(settled.isInOneLane(), settled.offset());
    GlrParser ending = settled.copy();
    boolean isInOneLane = ending.isInOneLane();
    for (ending.take(first); !ending.isOver(); ending.take(ending.peek())) {
      isInOneLane &= ending.isInOneLane();
    }
    if (!isInOneLane) {
      open.parted();
    }
    if (settled.isInOneLane()) {
      tokens.shorten(first, settled.readings());
    }
    return ending.isAccepted() ? Status.COMPLETE : Status.NEEDS_MORE;
  }
}
