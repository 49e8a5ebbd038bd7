package dev.prodigram.runtime.tree;

import dev.prodigram.runtime.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Compares two trees, spans aside, in the order of their components and without recursion. */
final class Comparison {
  /** Stands for the element that the shorter of two lists lacks. */
  private static final Object MISSING = new Object();

  /**
   * The values at one place in both trees.
   *
   * @param name the component of the outer pair that holds them, or the empty string
   * @param index their place in the outer pair's lists, or -1
   */
  private record Pair(
      @Nullable Object one, @Nullable Object other, @Nullable Pair outer, String name, int index) {}

  private Comparison() {}

  /** The path of the first place where the trees differ, going on from the path of their roots. */
  static Optional<String> firstDifference(Node<?> root, @Nullable Object other) {
    Pair pair = firstUnlike(root.shapes, root.value(), other);
    if (pair == null) {
      return Optional.empty();
    }
    Deque<Pair> steps = new ArrayDeque<>();
    for (; pair != null; pair = pair.outer()) {
      steps.push(pair);
    }
    StringBuilder path = new StringBuilder(root.path());
    for (Pair step : steps) {
      path.append(step.name().isEmpty() || path.isEmpty() ? "" : ".")
          .append(step.name().replace("?", ""))
          .append(step.index() < 0 ? "" : "[" + step.index() + "]");
    }
    return Optional.of(path.toString());
  }

  static boolean areAlike(Node<?> root, @Nullable Object other) {
    return firstUnlike(root.shapes, root.value(), other) == null;
  }

  private static @Nullable Pair firstUnlike(Shapes shapes, Object one, @Nullable Object other) {
    Deque<Pair> pending = new ArrayDeque<>();
    pending.push(new Pair(one, other, null, "", -1));
    while (!pending.isEmpty()) {
      Pair pair = pending.pop();
      if (!open(shapes, pair, pending)) {
        return pair;
      }
    }
    return null;
  }

  /** Pushes the pair's parts, the first on top. Returns false if the pair itself differs. */
  private static boolean open(Shapes shapes, Pair pair, Deque<Pair> pending) {
    Object one = pair.one();
    Object other = pair.other();
    if (one == other || (isSpanOrNull(one) && isSpanOrNull(other))) {
      return true;
    } else if (one == null || other == null) {
      return false;
    } else if (one instanceof List<?> first && other instanceof List<?> second) {
      Object[] these = first.toArray();
      Object[] those = second.toArray();
      for (int i = Math.max(these.length, those.length) - 1; i >= 0; i--) {
        pending.push(new Pair(element(these, i), element(those, i), pair, "", i));
      }
      return true;
    } else if (one instanceof Optional<?> first && other instanceof Optional<?> second) {
      pending.push(new Pair(first.orElse(null), second.orElse(null), pair, "", -1));
      return true;
    }
    Shapes.Shape shape = one.getClass() == other.getClass() ? shapes.of(one) : null;
    if (shape == null) {
      return Objects.deepEquals(one, other);
    }
    @Nullable Object[] these = shape.parts.apply(one);
    @Nullable Object[] those = shape.parts.apply(other);
    for (int i = these.length - 1; i >= 0; i--) {
      pending.push(new Pair(these[i], those[i], pair, shape.names[i], -1));
    }
    return true;
  }

  private static Object element(Object[] elements, int index) {
    return index < elements.length ? elements[index] : MISSING;
  }

  private static boolean isSpanOrNull(@Nullable Object value) {
    return value == null || value instanceof Span;
  }
}
