package dev.prodigram.processor.features;

import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.function.BiConsumer;
import java.util.function.IntSupplier;

/** The ways to run a parser, each of which must take linear time on a text that is right. */
public enum Way implements BiConsumer<Object, String> {
  PARSE,
  LISTEN,
  TOKENIZE,
  RECOVER,
  COMPLETE,
  EDIT,
  STREAM,
  FEED;

  private static final int CHUNK = 7;

  /** The parser is typed loosely, since a {@link StepCounter} has classes of its own. */
  @Override
  public void accept(Object anyParser, String text) {
    Parser<?> parser = (Parser<?>) anyParser;
    boolean isRight =
        switch (this) {
          case PARSE -> parser.parse(text) != null;
          case LISTEN -> parser.withListener(new ParseListener() {}).parse(text) != null;
          case TOKENIZE -> !parser.tokenizeAll(text).isEmpty();
          case RECOVER -> parser.recover(text + "\0").errors().size() == 1;
          case COMPLETE -> !parser.complete(text, text.length()).isEmpty();
          case EDIT -> parser.open(text).edit(0, 1, text.substring(0, 1)).errors().isEmpty();
          case STREAM -> parser.stream(trickle(text, () -> 5 * CHUNK), Object.class).count() > 0;
          case FEED -> feed(parser, text) == Feed.Status.COMPLETE;
        };
    if (!isRight) {
      throw new AssertionError("%s has failed on `%.40s`".formatted(this, text));
    }
  }

  private static Feed.Status feed(Parser<?> parser, String text) {
    Feed<?> feed = parser.newFeed();
    for (int at = 0; at < text.length(); at += CHUNK) {
      feed.add(text.substring(at, Math.min(text.length(), at + CHUNK)));
    }
    return feed.add("");
  }

  /** A reader that gives so many characters at a time, and must always be waited for. */
  static Reader trickle(String text, IntSupplier count) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, count.getAsInt()));
      }

      @Override
      public boolean ready() {
        return false;
      }
    };
  }
}
