package dev.prodigram.samples.regex;

import dev.prodigram.runtime.tree.Node;
import dev.prodigram.samples.regex.Regex.Capture;
import dev.prodigram.samples.regex.Regex.Cluster;
import dev.prodigram.samples.regex.Regex.Flagged;
import dev.prodigram.samples.regex.Regex.Flags;
import dev.prodigram.samples.regex.Regex.Greed;
import dev.prodigram.samples.regex.Regex.Group;
import dev.prodigram.samples.regex.Regex.Kind;
import dev.prodigram.samples.regex.Regex.Quotation;
import dev.prodigram.samples.regex.Regex.Reference;
import dev.prodigram.samples.regex.Regex.Repeat;
import dev.prodigram.samples.regex.Regex.Sign;
import java.util.Optional;

/** Where {@code java.util.regex} does not treat equal languages alike. */
final class Quirks {
  private Quirks() {}

  /** Whether Java reads the pattern, or its characters, otherwise than the tree says. */
  static boolean changeTheSyntax(Node<Regex> tree) {
    int groups = 0;
    for (Node<Object> node : tree.find(Object.class)) {
      Object value = node.value();
      groups += value instanceof Capture ? 1 : 0;
      String flags =
          value instanceof Flags set
              ? set.flags()
              : value instanceof Flagged group ? group.flags() : "";
      if (flags.matches(".*[xuUc].*")
          || (value instanceof Reference reference && reference.number() > Math.max(9, groups))
          || (value instanceof Quotation quotation && quotation.text().matches("\\\\Q(\\\\E)?"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Java picks how to run a repeat or look-behind by the shape of what is inside, and its ways
   * differ in the captures that they undo and in whether {@code \R} gives a character back.
   */
  static boolean fixTheStructureAt(Node<Regex> node) {
    for (Optional<Node<?>> at = node.parent(); at.isPresent(); at = at.get().parent()) {
      Node<?> outer = at.get();
      if ((outer.value() instanceof Group group
              && (group.kind() == Kind.BEHIND || group.kind() == Kind.NOT_BEHIND))
          || (loops(outer.value())
              && (holds(outer, Capture.class) || holds(outer, Cluster.class)))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a capture can outlive the failed attempt that made it, so that failed attempts count.
   */
  static boolean mayLeakCaptures(Node<Regex> tree) {
    return tree.find(Object.class).stream()
        .anyMatch(
            node ->
                (loops(node.value())
                        || (node.value() instanceof Group group && group.kind() != Kind.PLAIN))
                    && holds(node, Capture.class));
  }

  private static boolean loops(Object value) {
    return value instanceof Repeat repeat
        && (!repeat.quantifier().equals(Sign.OPTIONAL)
            || repeat.greed().equals(Optional.of(Greed.POSSESSIVE)));
  }

  private static boolean holds(Node<?> node, Class<?> type) {
    return !node.find(type).isEmpty();
  }
}
