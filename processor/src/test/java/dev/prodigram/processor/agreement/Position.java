package dev.prodigram.processor.agreement;

/** A line and column, counted the slow way. */
record Position(int line, int column) {
  static Position of(String text, int offset) {
    int line = 1;
    int lineStart = 0;
    for (int at = 0; at < offset; at++) {
      if (text.charAt(at) == '\n' || (text.charAt(at) == '\r' && !text.startsWith("\r\n", at))) {
        line++;
        lineStart = at + 1;
      }
    }
    return new Position(line, 1 + text.codePointCount(lineStart, offset));
  }

  @Override
  public String toString() {
    return line + ":" + column;
  }
}
