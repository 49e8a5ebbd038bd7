package dev.prodigram.runtime;

import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.stream.FeedRecognizer;

/**
 * Takes one text chunk by chunk, and says after each whether it is complete so far. A chunk may end
 * anywhere, even inside a token or a surrogate pair. A feed is for one thread.
 *
 * <pre>{@code
 * Feed<Expr> feed = ExprParser.parser().newFeed();
 * while (feed.add(console.readLine() + "\n") == Feed.Status.NEEDS_MORE) {
 *   console.printf("... ");
 * }
 * Expr expr = feed.finish();
 * }</pre>
 *
 * @param <T> the type of the grammar's value
 */
public final class Feed<T> {
  /**
   * What the text so far is. This goes by the syntax and by the limits on the length of the input
   * and of a token. Nothing has been built yet, so {@link #finish} may still refuse a complete
   * text.
   */
  public enum Status {
    /** It is a whole text, though more may follow. */
    COMPLETE,
    /** It is the beginning of a text. */
    NEEDS_MORE,
    /** It is wrong or too long, whatever follows. {@link #finish} throws the error. */
    WRONG
  }

  private final Parser<T> parser;
  private final int maxLength;
  private final FeedRecognizer recognizer;
  private final StringBuilder text = new StringBuilder();
  private Status status = Status.NEEDS_MORE;

  Feed(Parser<T> parser, Session session) {
    parser.sessions().requireStateless("A feed");
    this.parser = parser;
    this.maxLength = session.options().maxInputLength();
    this.recognizer = new FeedRecognizer(session);
  }

  /**
   * Adds the next chunk, and says what the text now is. Of the text before it, only the last token
   * is read again.
   *
   * @throws LimitException if the thread is interrupted during a long chunk, which is then kept
   */
  public Status add(CharSequence chunk) {
    // One character past the limit is enough for finish() to refuse the text.
    text.append(chunk, 0, (int) Math.min(chunk.length(), maxLength + 1L - text.length()));
    if (status != Status.WRONG) {
      status = text.length() > maxLength ? Status.WRONG : recognizer.readOn(text);
    }
    return status;
  }

  /**
   * The value of all the chunks so far, just as {@link Parser#parse(CharSequence)} gives it. The
   * feed keeps them, so a later chunk continues the same text; for the next text, take a new feed.
   *
   * @throws ParseException if they have none
   */
  public T finish() {
    return parser.parse(text);
  }
}
