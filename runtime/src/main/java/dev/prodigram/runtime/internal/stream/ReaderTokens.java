package dev.prodigram.runtime.internal.stream;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.WindowTokens;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.SuspendedScans;
import dev.prodigram.runtime.internal.lex.UnexpectedText;
import dev.prodigram.runtime.internal.text.Accessor;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Sources;
import dev.prodigram.runtime.internal.text.StrictReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.function.Consumer;

/** A supply of tokens from a window on a reader. Offsets count from the window's beginning. */
final class ReaderTokens extends WindowTokens {
  private static final int CHUNK = 1 << 15;

  /** More than a message quotes of the line after a fault. */
  private static final int QUOTED = 128;

  private final Session session;
  private final Reader reader;
  private final char[] buffer = new char[CHUNK];

  /** Who must know of each new window. */
  Consumer<Source> onMove = window -> {};

  private boolean ended;

  /** Where the element that is being read begins. */
  int kept;

  /** A high surrogate that waits for its other half. */
  private String held = "";

  ReaderTokens(Session session, Reader reader) {
    super(new Lexing(session));
    this.session = session;
    this.reader = reader;
  }

  @Override
  protected boolean widen(int from, int token, LexerContext context) {
    if (!isStarved() && !(token == NONE && isFaultCutOff(context))) {
      return false;
    }
    lexing.lexer.requireShortSoFar(context);
    requireShort(kept, from);
    requireShort(from, lexing.source.text().length());
    move(Sources.with(lexing.source, longer()), from);
    return true;
  }

  /** Refuses the element that is being read, if that much of it is past the limit. */
  void requireShort(int from, int to) {
    int limit = session.options().maxInputLength();
    if (to - from > limit) {
      throw Failures.tooLong(Sources.window(lexing.source, from, to), "this element", limit);
    }
  }

  private boolean isStarved() {
    return !ended && examined() >= lexing.source.text().length();
  }

  /** Whether more text could change what an error says that it has found. */
  private boolean isFaultCutOff(LexerContext context) {
    return !ended
        && new UnexpectedText(
                lexing.tables.tokens, lexing.lexer.matcher, lexing.source, lexing.tokens.start)
            .mayChange(context.acceptable(lexing.tables.states.terminals, lexing.tokens.afterGap));
  }

  /** Lets an error that ends the stream quote the rest of its line, if that needs no wait. */
  void completeLine(ParseException error) {
    if (!error.span().source().equals(lexing.source)) {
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
    Accessor.get().quoteFrom(error, Sources.with(lexing.source, lexing.source.text() + more));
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
    String text = lexing.source.text();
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
        throw strict.malformed(lexing.source);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    int whole = ended ? more.length() : SuspendedScans.whole(more);
    held = more.substring(whole);
    return text.concat(more.substring(0, whole));
  }

  /** Whether the lexer would only ask for more again, and nothing is to be refused first. */
  private boolean isInVain(StringBuilder more) {
    SuspendedScans scans = lexing.lexer.matcher.scans;
    return scans != null
        && more.length()
            <= session.options().maxInputLength() - (lexing.source.text().length() - kept)
        && !Thread.currentThread().isInterrupted()
        && scans.isWaiting(more, 0);
  }

  /** Drops text before the element, and returns by how much the window and all offsets moved. */
  int release() {
    String text = lexing.source.text();
    int cut = Display.boundary(text, kept - StreamParser.HISTORY);
    if (cut < StreamParser.HISTORY || cut < text.length() - cut) {
      return 0;
    }
    kept -= cut;
    start -= cut;
    end -= cut;
    move(Sources.window(lexing.source, cut, text.length()), end);
    return cut;
  }

  private void move(Source window, int offset) {
    Failures.noticeInterrupt(window, Math.max(0, offset));
    lexing = new Lexing(session.on(window));
    lexing.lexer.open(0);
    onMove.accept(window);
  }
}
