package dev.prodigram.processor.problem;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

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

  /** A failure of the processor itself, which must not take the user's compiler or IDE down. */
  public static Problem fault(Origin origin, Throwable cause) {
    if (cause instanceof VirtualMachineError) {
      return new Problem(
          Code.TOO_LARGE, origin, "the grammar does not fit the compiler's memory: " + cause);
    }
    String trace =
        Stream.of(cause.getStackTrace())
            .limit(5)
            .map(frame -> "\n  at " + frame)
            .collect(Collectors.joining());
    return new Problem(
        Code.INTERNAL,
        origin,
        "Prodigram failed on this grammar; please report it: " + cause + trace);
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
