package dev.prodigram.cli;

import dev.prodigram.processor.problem.Problem;
import java.util.List;

/**
 * An error or a warning on a line of a grammar's source.
 *
 * @param line from 1
 * @param message its first line stands alone
 */
public record Remark(String file, int line, boolean isError, String message) {
  static Remark of(String file, int line, Problem problem) {
    return new Remark(file, line, !problem.code().isWarning(), problem.message());
  }

  /** The lines to show on a terminal, laid out as javac does. */
  List<String> lines() {
    String whole = file + ":" + line + (isError ? ": error: " : ": warning: ") + message;
    return whole.replace("\n", "\n  ").lines().map(VisibleText::of).toList();
  }
}
