package dev.prodigram.samples.serving;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.SyntaxException;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Readers that give a text a little at a time, as a socket does. */
final class Chunks {
  private Chunks() {}

  static Reader of(String text, Random random, int longest, boolean isReady) {
    return new StringReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        return super.read(buffer, offset, Math.min(length, 1 + random.nextInt(longest)));
      }

      @Override
      public boolean ready() {
        return isReady;
      }
    };
  }

  /**
   * The elements or the error, with the line that it quotes if the reader is ready. A span prints
   * as its lines and columns, which do not depend on the window.
   */
  static String outcome(Supplier<List<?>> elements, boolean isReady) {
    try {
      return elements.get().toString();
    } catch (ParseException error) {
      return (isReady
              ? error.getMessage()
              : error.span().line() + ":" + error.span().column() + error.reason())
          + (error instanceof SyntaxException syntax ? syntax.expected() : error.getClass());
    }
  }
}
