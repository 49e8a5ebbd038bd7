package dev.prodigram.processor.problem;

import java.util.List;

/**
 * One mistake in a grammar.
 *
 * @param text the message without its code; the first line stands alone, since IDEs show little
 *     else
 */
public record Problem(Code code, Origin origin, String text, List<Figure> figures) {
  public Problem(Code code, Origin origin, String text) {
    this(code, origin, text, List.of());
  }

  /** The same problem, with the trees that its text describes. */
  public Problem with(List<Figure> trees) {
    return new Problem(code, origin, text, trees);
  }

  /** The whole message, as the user reads it. */
  public String message() {
    return "[" + code + "] " + text;
  }
}
