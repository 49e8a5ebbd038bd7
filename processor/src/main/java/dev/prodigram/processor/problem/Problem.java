package dev.prodigram.processor.problem;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One mistake in a grammar.
 *
 * @param text the message without its code; the first line stands alone, since IDEs show little
 *     else
 * @param range the part of the annotation's string that is at fault, if one part is
 * @param fixes the best first; the text tells of each
 */
public record Problem(
    Code code,
    Origin origin,
    String text,
    Optional<Range> range,
    List<Fix> fixes,
    List<Figure> figures) {
  public Problem(Code code, Origin origin, String text) {
    this(code, origin, text, Optional.empty(), List.of(), List.of());
  }

  /** A failure of the processor itself, which must not take the user's compiler or IDE down. */
  public static Problem fault(Origin origin, Throwable cause) {
    if (cause instanceof VirtualMachineError) {
      return new Problem(
          Code.TOO_LARGE, origin, "the grammar does not fit the compiler's memory: " + cause);
    }
    String trace =
        Stream.of(cause.getStackTrace())
            .dropWhile(frame -> frame.getClassName().matches("(java|jdk)\\..*"))
            .limit(8)
            .map(frame -> "\n  at " + frame)
            .collect(Collectors.joining());
    return new Problem(
        Code.INTERNAL,
        origin,
        "Prodigram failed on this grammar; please report it: " + cause + trace);
  }

  /** The same problem, with the trees that its text describes. */
  public Problem with(List<Figure> trees) {
    return new Problem(code, origin, text, range, fixes, trees);
  }

  /** The same problem, in this part of its annotation's string. */
  public Problem at(Range part) {
    return new Problem(code, origin, text, Optional.of(part), fixes, figures);
  }

  /** The same problem, with the fixes that its text offers. */
  public Problem fixedBy(List<Fix> offered) {
    return new Problem(code, origin, text, range, offered, figures);
  }

  /** The same problem, with one more line of text. */
  public Problem withLine(String line) {
    return new Problem(code, origin, text + "\n  " + line, range, fixes, figures);
  }

  /** The whole message, as the user reads it. */
  public String message() {
    return "[" + code + "] " + text;
  }
}
