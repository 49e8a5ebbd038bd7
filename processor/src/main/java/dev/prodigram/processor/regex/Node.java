package dev.prodigram.processor.regex;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A regex's syntax tree, with flags, escapes and anchors already spelled out. */
sealed interface Node {
  int UNBOUNDED = Integer.MAX_VALUE;

  /** One code point of a set. */
  record Chars(CodePoints set) implements Node {}

  record Sequence(List<Node> children) implements Node {
    static final Node EMPTY = new Sequence(List.of());
  }

  record Choice(List<Node> children) implements Node {}

  record Repeat(Node body, int min, int max, boolean lazy) implements Node {
    static final Node ANYTHING = new Repeat(new Chars(CodePoints.ALL), 0, UNBOUNDED);

    Repeat(Node body, int min, int max) {
      this(body, min, max, false);
    }
  }

  /** The group named {@code text}. */
  record Text(Node body) implements Node {}

  /** Look-around, written at {@code offset}. */
  record Look(boolean behind, boolean negated, Node body, int offset) implements Node {}

  /** A part that gives nothing back, and takes the longest text that it can of {@code texts}. */
  record Atomic(Node body, Dfa texts, int offset) implements Node {}

  /** The language of an automaton. As the body of a look-around, it is that of a guard. */
  record Compiled(Dfa automaton) implements Node {}

  static Node sequence(Node... items) {
    return new Sequence(List.of(items));
  }

  static Node choice(Node... alternatives) {
    return new Choice(List.of(alternatives));
  }

  /** The parts that consume this node's text, so not the body of a look-around. */
  default List<Node> children() {
    if (this instanceof Repeat repeat) {
      return List.of(repeat.body());
    } else if (this instanceof Text text) {
      return List.of(text.body());
    }
    return this instanceof Atomic atomic ? List.of(atomic.body()) : List.of();
  }

  /** The same node with each of its {@link #children} changed. */
  default Node map(UnaryOperator<Node> change) {
    List<Node> changed = children().stream().map(change).toList();
    if (this instanceof Repeat repeat) {
      return new Repeat(changed.get(0), repeat.min(), repeat.max(), repeat.lazy());
    } else if (this instanceof Atomic atomic) {
      return new Atomic(changed.get(0), atomic.texts(), atomic.offset());
    } else if (this instanceof Text) {
      return new Text(changed.get(0));
    } else if (this instanceof Choice) {
      return new Choice(changed);
    }
    return this instanceof Sequence ? new Sequence(changed) : this;
  }

  /** Whether this node, or one that {@link #children} lead to, passes the test. */
  default boolean holds(Predicate<Node> test) {
    if (test.test(this)) {
      return true;
    }
    for (Node child : children()) {
      if (child.holds(test)) {
        return true;
      }
    }
    return false;
  }

  default boolean isLazy() {
    return holds(node -> node instanceof Repeat repeat && repeat.lazy());
  }

  /** The first node of a kind, among this one and those that {@link #children} lead to. */
  default <T extends Node> Optional<T> find(Class<T> kind) {
    if (kind.isInstance(this)) {
      return Optional.of(kind.cast(this));
    }
    for (Node child : children()) {
      Optional<T> found = child.find(kind);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
