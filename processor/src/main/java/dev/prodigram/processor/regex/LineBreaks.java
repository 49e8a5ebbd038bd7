package dev.prodigram.processor.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * The meaning of {@code \R}. Java lets it give back the LF of a CRLF, but never goes back into a
 * finished round of a repeat that has no other choice in it. So {@code \R{2}} is not one CRLF.
 */
final class LineBreaks {
  private static final Node CR = new Node.Chars(CodePoints.of('\r'));
  private static final Node LF = new Node.Chars(CodePoints.of('\n'));

  static final Node ANY =
      Node.choice(Node.sequence(CR, LF), new Node.Chars(NamedClasses.VERTICAL_SPACE));

  private LineBreaks() {}

  /** The tree in which each such repeat takes whole line breaks. */
  static Node keptWhole(Node node) {
    if (!node.holds(ANY::equals)) {
      return node;
    } else if (node instanceof Node.Repeat repeat
        && (repeat.body().equals(ANY) || (repeat.max() > 1 && hasNoChoice(repeat.body())))) {
      return node.map(body -> whole(body, List.of()));
    }
    return node.map(LineBreaks::keptWhole);
  }

  private static boolean hasNoChoice(Node node) {
    return node.equals(ANY)
        || (!(node instanceof Node.Choice)
            && !(node instanceof Node.Repeat repeat && repeat.min() != repeat.max())
            && node.children().stream().allMatch(LineBreaks::hasNoChoice));
  }

  /** A part of a round, in which a CR stands alone only if the rest could not follow a CRLF. */
  private static Node whole(Node node, List<Node> rest) {
    if (node.equals(ANY)) {
      return Node.choice(
          Node.sequence(CR, LF),
          Node.sequence(
              CR, new Node.Look(false, true, Node.sequence(LF, new Node.Sequence(rest)), 0)),
          new Node.Chars(NamedClasses.VERTICAL_SPACE.minus(CodePoints.of('\r'))));
    } else if (!(node instanceof Node.Sequence) || !node.holds(ANY::equals)) {
      return keptWhole(node);
    }
    List<Node> items = node.children();
    List<Node> changed = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<Node> after = new ArrayList<>(items.subList(i + 1, items.size()));
      after.addAll(rest);
      changed.add(whole(items.get(i), after));
    }
    return new Node.Sequence(changed);
  }
}
