package dev.prodigram.cli.load;

import dev.prodigram.cli.text.VisibleText;
import dev.prodigram.processor.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * An error or a warning on a line of a grammar's source.
 *
 * @param line from 1
 * @param message its first line stands alone
 */
public record Remark(String file, int line, boolean isError, String message) {
  private static final int LONGEST_QUOTE = 200;

  public static Remark of(String file, int line, Problem problem) {
    return new Remark(file, line, !problem.code().isWarning(), problem.message());
  }

  /** The lines to show on a terminal, laid out as javac does. */
  public List<String> lines() {
    return lines(List.of());
  }

  /** The same, with the remark's own line of this source quoted, if it has that and it is short. */
  public List<String> lines(List<String> source) {
    String whole = file + ":" + line + (isError ? ": error: " : ": warning: ") + message;
    List<String> shown = new ArrayList<>(whole.replace("\n", "\n  ").lines().toList());
    if (line <= source.size() && source.get(line - 1).length() <= LONGEST_QUOTE) {
      shown.add(1, "  " + source.get(line - 1).strip().replace('\t', ' '));
    }
    return shown.stream().map(VisibleText::of).toList();
  }
}
