package dev.prodigram.runtime;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.BitSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens from a window on a reader. Where a token depends on the end of the window, it
 * reads more and lexes that token again.
 */
final class Intake extends Tokens {
  private static final int CHUNK = 1 << 15;

  /** More than a message quotes of a word, or of the line after a fault. */
  private static final int QUOTED = 128;

  private final Session session;
  private final Reader reader;
  private final char[] buffer = new char[CHUNK];

  /** Who must know of each new window. */
  Consumer<Source> onMove = window -> {};

  private Words words;
  private boolean ended;

  /** Where the element that is being read begins. */
  int kept;

  /** A high surrogate that waits for its other half. */
  private String held = "";

  Intake(Session session, Reader reader) {
    this.session = session;
    this.reader = reader;
    this.words = new Words(session);
  }

  @Override
  int next(Context context, boolean exact) {
    int from = words.tokens.end;
    Object mark = words.tokens.mark();
    while (true) {
      try {
        int token = words.tokens.next(context, exact);
        if (!isStarved() && !(token == NONE && isFaultCutOff())) {
          copy(words.tokens);
          return token;
        }
      } catch (SyntaxException | ActionException error) {
        if (!isStarved()) {
          throw error;
        }
      }
      words.lexer.requireShortSoFar(context);
      requireShort(kept, from);
      requireShort(from, words.source.text().length());
      move(words.source.with(longer()), from, mark);
    }
  }

  /** Refuses the element that is being read, if that much of it is past the limit. */
  void requireShort(int from, int to) {
    int limit = session.options().maxInputLength();
    if (to - from > limit) {
      throw LimitException.tooLong(words.source.window(from, to), "this element", limit);
    }
  }

  private boolean isStarved() {
    return !ended && words.lexer.matcher.examined >= words.source.text().length();
  }

  /** Whether more text could change what an error says that it has found. */
  private boolean isFaultCutOff() {
    int at = words.tokens.start;
    int rest = words.source.text().length() - at;
    return !ended
        && rest > 0
        && rest < QUOTED
        && new Unexpected(words.tables.tokens, words.lexer.matcher, words.source, at).mayGrow();
  }

  /** Lets an error that ends the stream quote the rest of its line, if that needs no wait. */
  void completeLine(ParseException error) {
    if (!error.span().source().equals(words.source)) {
      return;
    }
    StringBuilder more = new StringBuilder(held);
    try {
      while (!ended && more.length() < QUOTED && reader.ready()) {
        read(more);
      }
    } catch (IOException later) {
      error.addSuppressed(later);
    }
    error.quoteFrom(words.source.with(words.source.text() + more));
  }

  private void read(StringBuilder more) throws IOException {
    int count = reader.read(buffer);
    ended = count < 0;
    more.append(buffer, 0, Math.max(0, count));
  }

  /**
   * The window's text with more: enough to change what the lexer finds, and twice what is there
   * already if that needs no wait.
   */
  private String longer() {
    String text = words.source.text();
    StringBuilder more = new StringBuilder(held);
    try {
      do {
        read(more);
      } while (!ended
          && (isInVain(more) || (more.length() < text.length() - kept && reader.ready())));
    } catch (CharacterCodingException e) {
      if (!(reader instanceof StrictReader strict)) {
        throw new UncheckedIOException(e);
      }
      // The next read fails again, after the items before the bad byte have been given.
      if (more.length() == 0) {
        throw strict.malformed(words.source);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int whole = ended ? more.length() : OpenScans.whole(more);
    held = more.substring(whole);
    return text.concat(more.substring(0, whole));
  }

  /** Whether the lexer would only ask for more again, and nothing is to be refused first. */
  private boolean isInVain(StringBuilder more) {
    OpenScans scans = words.lexer.matcher.scans;
    return scans != null
        && more.length()
            <= session.options().maxInputLength() - (words.source.text().length() - kept)
        && !Thread.currentThread().isInterrupted()
        && scans.outlast(more, 0);
  }

  /** Drops text before the element, and returns by how much the window and all offsets moved. */
  int release() {
    String text = words.source.text();
    int cut = Display.boundary(text, kept - Streamer.HISTORY);
    if (cut < Streamer.HISTORY || cut < text.length() - cut) {
      return 0;
    }
    kept -= cut;
    start -= cut;
    end -= cut;
    move(words.source.window(cut, text.length()), words.tokens.end - cut, words.tokens.mark());
    return cut;
  }

  private void move(Source window, int offset, @Nullable Object mark) {
    LimitException.noticeInterrupt(window, Math.max(0, offset));
    words = new Words(session.on(window));
    words.lexer.open();
    words.tokens.reset(Math.max(offset, window.begin()), mark);
    onMove.accept(window);
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return words.tokens.unexpected(expected);
  }
}
