package dev.prodigram.cli.play;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A node of the tree that the user's constructors and methods would build.
 *
 * @param name a production's name or, for a token, its text
 */
record Value(String name, boolean isToken, int start, int end, List<Part> parts) {
  /** A value that a component gets. A list gives one for each element. */
  record Part(String component, Value value) {}

  private record Visit(Part part, int depth) {}

  /** The first nodes in reading order. */
  List<Answer.Row> rows(int limit) {
    List<Answer.Row> rows = new ArrayList<>();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(new Part("", this), 0)));
    while (!open.isEmpty() && rows.size() < limit) {
      Visit visit = open.pop();
      Value node = visit.part().value();
      rows.add(
          new Answer.Row(
              visit.depth(),
              visit.part().component(),
              node.name,
              node.isToken,
              node.start,
              node.end));
      for (int i = node.parts.size() - 1; i >= 0; i--) {
        open.push(new Visit(node.parts.get(i), visit.depth() + 1));
      }
    }
    return rows;
  }
}
