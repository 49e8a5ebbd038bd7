package dev.prodigram.processor.explain;

import dev.prodigram.processor.problem.Figure;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The two trees behind a finding, without the nodes that only stand for shorthand. */
final class Figures {
  /** A larger tree is cut down to the part where the readings differ. */
  private static final int WHOLE_TREE_NODES = 60;

  private record Visit(Tree node, int depth, boolean differs) {}

  private Figures() {}

  static List<Figure> of(Finding finding) {
    if (finding instanceof Finding.Ambiguity ambiguity) {
      return of(ambiguity.contrast());
    }
    return finding instanceof Finding.Undecided undecided ? of(undecided.contrast()) : List.of();
  }

  private static List<Figure> of(Contrast contrast) {
    boolean isSmall =
        contrast.views().stream().allMatch(view -> view.whole().steps.size() <= WHOLE_TREE_NODES);
    return contrast.views().stream()
        .map(view -> of(isSmall ? view.whole() : view.core(), view))
        .toList();
  }

  private static Figure of(Tree root, Contrast.View view) {
    List<Figure.Node> nodes = new ArrayList<>();
    Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(root, 0, false)));
    while (!open.isEmpty()) {
      Visit visit = open.pop();
      Tree node = visit.node();
      boolean differs = visit.differs() || node.equals(view.core());
      if (!node.isHelper()) {
        String name =
            node.isToken() ? view.text().words().get(node.from) : node.production().name();
        nodes.add(new Figure.Node(visit.depth(), Names.visible(name), node.isToken(), differs));
      }
      for (int i = node.children.size() - 1; i >= 0; i--) {
        open.push(
            new Visit(node.children.get(i), visit.depth() + (node.isHelper() ? 0 : 1), differs));
      }
    }
    return new Figure(nodes);
  }
}
