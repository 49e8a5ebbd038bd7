package dev.prodigram.runtime.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds the tree that has other values in the place of some nodes. */
final class Splicer {
  private Splicer() {}

  /** The work of {@link Node#splice}. */
  static <N> Object splice(Node<?> top, Class<N> type, Function<Node<N>, List<? extends N>> rule) {
    // The changed children of all open nodes, with what replaces each.
    List<Node<?>> changed = new ArrayList<>();
    List<List<?>> results = new ArrayList<>();
    top.walk(
        node -> true,
        node -> {
          int from = changed.size();
          while (from > 0 && changed.get(from - 1).parent == node) {
            from--;
          }
          Object now = node.value();
          if (from < changed.size()) {
            List<Node<?>> children = changed.subList(from, changed.size());
            List<List<?>> replacements = results.subList(from, results.size());
            now = rebuild(node, children, replacements);
            children.clear();
            replacements.clear();
          }
          List<?> result =
              type.isInstance(now) ? rule.apply(node.holding(type.cast(now))) : List.of(now);
          if (result.size() != 1 || result.get(0) != node.value()) {
            changed.add(node);
            results.add(result);
          }
        });
    List<?> result = results.isEmpty() ? List.of(top.value()) : results.get(0);
    if (result.size() != 1 || result.get(0) == null) {
      throw new IllegalArgumentException(
          "exactly one value must take the place of "
              + top
              + ", where the rewrite began, but the rule gave "
              + (result.size() == 1 ? "null" : String.valueOf(result.size())));
    }
    return result.get(0);
  }

  /**
   * A record like a node's, with other values in place of some of its children. Unchanged
   * components are shared.
   */
  static Object rebuild(Node<?> node, List<Node<?>> children, List<List<?>> replacements) {
    Shapes.Shape shape = requireNonNull(node.shapes.of(node.value()));
    @Nullable Object[] parts = shape.parts.apply(node.value());
    for (int at = 0; at < children.size(); ) {
      Node<?> first = children.get(at);
      int slot = first.slot;
      List<?> old = Shapes.valuesOf(parts[slot]);
      List<@Nullable Object> values = new ArrayList<>();
      int kept = 0;
      for (; at < children.size() && children.get(at).slot == slot; at++) {
        int index = Math.max(0, children.get(at).index);
        values.addAll(old.subList(kept, index));
        kept = index + 1;
        for (Object value : replacements.get(at)) {
          if (!shape.elements[slot].isInstance(value)) {
            throw new IllegalArgumentException(
                "cannot put "
                    + (value == null ? null : value.getClass().getSimpleName())
                    + " in place of "
                    + children.get(at)
                    + ": it must be "
                    + shape.elements[slot].getSimpleName());
          }
          values.add(value);
        }
      }
      values.addAll(old.subList(kept, old.size()));
      Object only = values.isEmpty() ? null : values.get(0);
      if (parts[slot] instanceof List) {
        parts[slot] = Collections.unmodifiableList(values);
      } else if (values.size() > 1
          || (only == null
              && !(parts[slot] instanceof Optional)
              && !shape.names[slot].endsWith("?"))) {
        throw new IllegalArgumentException(
            values.isEmpty()
                ? "cannot remove "
                    + first
                    + ": its component is not a List, an Optional or @Nullable"
                : "cannot put "
                    + values.size()
                    + " values in place of "
                    + first
                    + ": its component is not a List");
      } else {
        parts[slot] = parts[slot] instanceof Optional ? Optional.ofNullable(only) : only;
      }
    }
    return shape.build.apply(parts);
  }
}
