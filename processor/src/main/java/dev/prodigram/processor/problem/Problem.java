package dev.prodigram.processor.problem;

/**
 * One mistake in a grammar.
 *
 * @param text the message without its code; the first line stands alone, since IDEs show little
 *     else
 */
public record Problem(Code code, Origin origin, String text) {
  /** The whole message, as the user reads it. */
  public String message() {
    return "[" + code + "] " + text;
  }
}
