package dev.prodigram.runtime.internal.stream;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.WindowTokens;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.SuspendedScans;
import dev.prodigram.runtime.internal.lex.UnexpectedText;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.RopeConversions;
import dev.prodigram.runtime.internal.text.Accessor;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Rope;
import dev.prodigram.runtime.internal.text.Sources;
import dev.prodigram.runtime.internal.text.StrictReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A supply of tokens from a reader. It keeps the text of the element that is being read, and
 * offsets count from the beginning of that. The lexer's window is all of it, unless a long element
 * arrives in small pieces, for each of which all would be copied.
 */
final class ReaderTokens extends WindowTokens {
  private static final int CHUNK = 1 << 15;

  /** A piece is small if the window is this many times as long. */
  private static final int SMALL = 16;

  /** More than a message quotes of the line after a fault. */
  private static final int QUOTED = 128;

  private final Session session;
  private final Reader reader;
  private final char[] buffer = new char[CHUNK];

  /** Who must know of each change to the text that is kept, and how to convert its tokens. */
  BiConsumer<Source, Conversions> onMove = (source, conversions) -> {};

  /** The text that is kept, which is in the rope if the window is only its end. */
  private Source source;

  private @Nullable Rope rope;

  private boolean ended;

  /** Where the element that is being read begins. */
  int kept;

  /** A high surrogate that waits for its other half. */
  private String held = "";

  ReaderTokens(Session session, Reader reader) {
    super(new Lexing(session));
    this.session = session;
    this.reader = reader;
    this.source = session.source();
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    // One reading of a fork may go on inside what another has passed as a long gap.
    if (nextOffset() < base) {
      base = 0;
      move(source, end);
    }
    return super.next(context, exact);
  }

  @Override
  protected boolean widen(int from, int token, LexerContext context) {
    if (!isStarved() && !(token == NONE && isFaultCutOff(context))) {
      return false;
    }
    lexing.lexer.requireShortSoFar(context);
    requireShort(kept, from);
    requireShort(from, length());
    int needed = keepProgress();
    String window = lexing.source.text();
    String more = more(needed);
    int cut = Display.boundary(window, Math.max(0, needed - base - StreamParser.HISTORY));
    if (rope == null && (cut < StreamParser.HISTORY || more.length() > window.length() / SMALL)) {
      source = Sources.with(source, window.concat(more));
      move(source, from);
      return true;
    }
    rope = (rope == null ? new Rope(window) : rope).replace(length(), length(), more);
    source = Sources.with(source, rope);
    Source rest = lexing.source;
    if (cut >= StreamParser.HISTORY) {
      rest = Sources.window(rest, cut, window.length());
      base += cut;
    }
    move(Sources.with(rest, rest.text().concat(more)), from);
    return true;
  }

  private int length() {
    return base + lexing.source.text().length();
  }

  /** Refuses the element that is being read, if that much of it is past the limit. */
  void requireShort(int from, int to) {
    int limit = session.options().maxInputLength();
    if (to - from > limit) {
      throw Failures.tooLong(Sources.window(source, from, to), "this element", limit);
    }
  }

  private boolean isStarved() {
    return !ended && examined() >= length();
  }

  /** Whether more text could change what an error says that it has found. */
  private boolean isFaultCutOff(LexerContext context) {
    return !ended
        && new UnexpectedText(
                lexing.tables.tokens, lexing.lexer.matcher, lexing.source, lexing.tokens.start)
            .mayChange(
                context.acceptable(
                    lexing.tables.states.terminals,
                    lexing.tokens.afterGap,
                    lexing.tokens.skipSets));
  }

  /** Lets an error that ends the stream quote the rest of its line, if that needs no wait. */
  void completeLine(ParseException error) {
    Source quoted = error.span().source();
    if (!quoted.equals(source) && !quoted.equals(lexing.source)) {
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
    Accessor.get().quoteFrom(error, Sources.with(quoted, quoted.text() + more));
  }

  private void read(StringBuilder more) throws IOException {
    int count = reader.read(buffer);
    ended = count < 0;
    more.append(buffer, 0, Math.max(0, count));
  }

  /**
   * More text: enough to change what the lexer finds, and as much again as it has to read from the
   * offset on, or as is kept in one string, if that needs no wait.
   */
  private String more(int needed) {
    int wanted = length() - (rope == null ? kept : needed);
    StringBuilder more = new StringBuilder(held);
    try {
      do {
        read(more);
      } while (!ended && (isInVain(more) || (more.length() < wanted && reader.ready())));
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
    return more.substring(0, whole);
  }

  /** Whether the lexer would only ask for more again, and nothing is to be refused first. */
  private boolean isInVain(StringBuilder more) {
    SuspendedScans scans = lexing.lexer.matcher.scans;
    return scans != null
        && more.length() <= session.options().maxInputLength() - (length() - kept)
        && !Thread.currentThread().isInterrupted()
        && scans.isWaiting(more, 0);
  }

  /** Drops text before the element, and returns by how much all offsets have moved. */
  int release() {
    int cut = kept - StreamParser.HISTORY;
    if (cut < StreamParser.HISTORY || cut < length() - cut) {
      return 0;
    }
    cut = Display.boundary(source.text(), cut);
    source = Sources.window(source, cut, length());
    rope = null;
    base = 0;
    kept -= cut;
    start -= cut;
    end -= cut;
    forgetProgress();
    move(source, end);
    return cut;
  }

  private void move(Source window, int offset) {
    Failures.noticeInterrupt(source, Math.max(0, offset));
    lexing = new Lexing(session.on(window));
    lexing.lexer.open(0);
    lexing.lexer.base = base;
    int maxDigits = session.options().maxDigits();
    onMove.accept(
        source,
        rope == null ? new Conversions(source, maxDigits) : new RopeConversions(source, maxDigits));
  }
}
