package dev.prodigram.processor.running;

import java.io.IOException;
import java.io.StringReader;

/** A reader that gives one character at a time, and never has another ready. */
final class Trickle extends StringReader {
  Trickle(String text) {
    super(text);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    return super.read(buffer, offset, Math.min(1, length));
  }

  @Override
  public boolean ready() {
    return false;
  }
}
