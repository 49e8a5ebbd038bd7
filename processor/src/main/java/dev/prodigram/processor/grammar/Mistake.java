package dev.prodigram.processor.grammar;

import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Origin;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Abandons one annotation at its first problem, so that the problem has no echoes. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Problem problem;

  Mistake(Code code, Origin origin, String text) {
    this(new Problem(code, origin, text));
  }

  Mistake(Problem problem) {
    super(problem.text(), null, false, false);
    this.problem = problem;
  }

  Problem problem() {
    return problem;
  }

  /**
   * Does the work for each element, and reports mistakes. A name that is unknown in many places is
   * reported once, and so is a template.
   */
  static <T> void each(Iterable<T> elements, Problems problems, Consumer<T> work) {
    Set<String> unknown = new HashSet<>();
    Set<Origin> abandoned = new HashSet<>();
    for (T element : elements) {
      try {
        work.accept(element);
      } catch (Mistake mistake) {
        Problem problem = mistake.problem;
        if (abandoned.add(problem.origin())
            && (problem.code() != Code.UNKNOWN_SYMBOL
                || unknown.add(problem.text().lines().findFirst().orElse("")))) {
          problems.add(problem);
        }
      }
    }
  }
}
