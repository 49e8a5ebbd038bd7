package dev.prodigram.runtime.internal.prefix;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.driver.Settings;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.glr.GraphStack;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.ParseStack;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Finds on states alone where the longest prefix ends, and then parses just that. So the text is
 * read twice, and user code runs only for the winner.
 */
public final class PrefixParser {
  /** A place where the text may end: the readings after a token that its end would bring. */
  private record Ending(Token last, Frontier readings) {}

  private final Session session;
  private final Lexing lexing;
  private final Token origin;

  private PrefixParser(Session session, int offset) {
    this.session = session;
    this.lexing = new Lexing(session);
    this.origin = Token.place(Math.max(offset, lexing.origin.end()), lexing.origin.mark());
    lexing.lexer.remembers = true;
  }

  /** A driver that has parsed the longest prefix from an offset. */
  public static Driver parse(Session session, int offset) {
    PrefixParser parser = new PrefixParser(session, offset);
    PrefixTokens tokens = new PrefixTokens(parser.lexing.tokens, parser.origin);
    // Making a driver attaches the machine, through which cursors' methods get their text.
    Driver driver = parser.driver(tokens, Driver.Mode.EXACT);
    tokens.endAt(parser.longest());
    driver.run();
    return driver;
  }

  private Driver driver(PrefixTokens tokens, Driver.Mode mode) {
    Driver driver = session.driver(tokens, mode);
    driver.stack.ends[0] = origin.end();
    return driver;
  }

  private int longest() {
    Deque<Ending> endings;
    try {
      endings = endings();
    } catch (LimitException unplaced) {
      try {
        throwFirstError();
      } catch (SyntaxException beyond) {
        // The driver counts a little differently, and has come past that limit.
      }
      throw unplaced;
    }
    for (Ending ending : endings) {
      if (isAccepted(ending)) {
        return ending.last().end();
      }
    }
    throwFirstError();
    throw new AssertionError("a text with no prefix has parsed");
  }

  /** Only a driver can word an error, and place a limit. */
  private void throwFirstError() {
    driver(new PrefixTokens(lexing.tokens, origin), Driver.Mode.SILENT).run();
  }

  /** The places where the prefix may end, the furthest first. */
  private Deque<Ending> endings() {
    Settings options = session.options();
    // The end of the text is tried after each token, which a tight limit would not allow.
    int work = Math.max(options.maxForkWork(), Settings.DEFAULT_FORK_WORK);
    ParseStack empty = new ParseStack(session.source(), origin.end(), options.maxDepth());
    Frontier start = GraphStack.recognizing(session.tables(), empty, work).top();
    Deque<Ending> endings = new ArrayDeque<>();
    GlrParser parser = new GlrParser(start, origin, lexing.tokens);
    for (; !parser.isOver(); parser.take(parser.peek())) {
      Token last = lexing.tokens.ending(parser.last());
      Frontier after = parser.readings().after(last);
      if (after != null) {
        if (after.isAccepted()) {
          endings.clear();
        }
        endings.push(new Ending(last, after));
      }
    }
    return endings;
  }

  /** Closes the blocks that are open, which would be too slow to do after every token. */
  private boolean isAccepted(Ending ending) {
    Token last = ending.last();
    Frontier readings = ending.readings();
    while (readings != null && !readings.isAccepted()) {
      last = lexing.tokens.ending(last);
      readings = readings.after(last);
    }
    return readings != null;
  }
}
