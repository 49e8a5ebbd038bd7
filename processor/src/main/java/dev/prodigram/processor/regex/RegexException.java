package dev.prodigram.processor.regex;

/** A regex that cannot be a token. The message is one line and does not quote the regex. */
public final class RegexException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int offset;
  private final boolean tooLarge;

  RegexException(String message, int offset, boolean tooLarge) {
    super(message);
    this.offset = offset;
    this.tooLarge = tooLarge;
  }

  /** The index of the char at fault in the regex's source; at most the source's length. */
  public int offset() {
    return offset;
  }

  /** Whether the regex is refused for its size, and not for a mistake. */
  public boolean tooLarge() {
    return tooLarge;
  }
}
