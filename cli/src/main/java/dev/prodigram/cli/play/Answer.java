package dev.prodigram.cli.play;

import dev.prodigram.processor.problem.Figure;
import java.util.List;

/**
 * What the page shows for a question.
 *
 * @param summary the grammar's name and size; empty if it has errors, and then so is the parse
 * @param notes where the result may differ from the generated parser's
 */
record Answer(String summary, List<Fault> faults, List<String> notes, Parse parse) {
  /** An error or warning on a line of the grammar. */
  record Fault(int line, boolean isError, String message, List<Figure> figures) {}

  /** What became of the input. Offsets count UTF-16 units, as the page's strings do. */
  record Parse(List<Rejection> errors, List<Row> tree, List<Word> tokens, boolean isCut) {
    static final Parse NONE = new Parse(List.of(), List.of(), List.of(), false);
  }

  record Rejection(int start, int end, int line, int column, String reason) {}

  /**
   * A node of the tree, which follows its parent.
   *
   * @param component what its parent calls it
   * @param name a production's name or, for a token, its text
   */
  record Row(int depth, String component, String name, boolean isToken, int start, int end) {}

  record Word(String name, int start, int end, boolean isSkipped) {}

  static Answer failure(String message) {
    return new Answer("", List.of(new Fault(1, true, message, List.of())), List.of(), Parse.NONE);
  }
}
