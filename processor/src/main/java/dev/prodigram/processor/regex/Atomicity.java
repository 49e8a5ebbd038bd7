package dev.prodigram.processor.regex;

import dev.prodigram.processor.regex.SubsetConstruction.Goal;
import java.util.List;
import java.util.Optional;

/**
 * Admits the possessive repeats and atomic groups that provably mean the same as plain ones. That
 * takes two things: Java's first match of the part is its longest, and no text of the whole needs
 * the part to stop where it could go on.
 */
final class Atomicity {
  private final Budget budget;
  private final Languages languages;

  Atomicity(Budget budget) {
    this.budget = budget;
    this.languages = new Languages(budget);
  }

  /** The atomic form of a node whose first match is always its longest. */
  Node group(Node body, int offset) throws RegexException {
    if (body instanceof Node.Chars) {
      return body;
    } else if (body.find(Node.Look.class).isPresent() || repeatsEmptyText(body)) {
      throw Mistake.ATOMIC.at(offset);
    }
    Dfa plain = languages.of(body);
    if (!plain.equals(withBarriers(body, Goal.PREFERRED))) {
      throw Mistake.ATOMIC.at(offset);
    }
    return new Node.Atomic(body, plain, offset);
  }

  /** Refuses a body in which an atomic part would have to give something back. */
  void check(Node body, List<Regex.Guard> atEnd) throws RegexException {
    Optional<Node.Atomic> atomic = body.find(Node.Atomic.class);
    if (atomic.isEmpty()) {
      return;
    }
    // Without guards the longest match stands. With them a shorter one may, so what they let follow
    // must not be able to lengthen an atomic part either.
    CodePoints following =
        atEnd.isEmpty()
            ? CodePoints.NONE
            : languages.allowedBy(atEnd, false).states().get(0).readable();
    Node followed = Node.sequence(body, new Node.Chars(following));
    if (!languages.of(body).equals(withBarriers(body, Goal.FIRST))
        || !languages.of(followed).equals(withBarriers(followed, Goal.FIRST))) {
      throw Mistake.ATOMIC.at(atomic.get().offset());
    }
  }

  private Dfa withBarriers(Node node, Goal goal) throws RegexException {
    Nfa nfa = new Nfa(budget, true);
    List<Integer> starts = List.of(nfa.add(node, Nfa.FIRST_FINAL));
    return new SubsetConstruction(nfa, goal, budget).from(starts);
  }

  /** Java leaves a loop after an empty round, an order of preference that no automaton here has. */
  private static boolean repeatsEmptyText(Node node) {
    if (node instanceof Node.Repeat repeat && Length.of(repeat.body()).min() == 0) {
      return true;
    }
    for (Node child : node.children()) {
      if (repeatsEmptyText(child)) {
        return true;
      }
    }
    return false;
  }
}
