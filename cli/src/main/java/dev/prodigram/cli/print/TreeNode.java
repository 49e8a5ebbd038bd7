package dev.prodigram.cli.print;

import dev.prodigram.cli.explain.Derivation;
import dev.prodigram.cli.text.VisibleText;
import dev.prodigram.runtime.Span;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How one value looks in a printed tree: a heading, and the values to show under it. */
record TreeNode(String heading, List<Child> children) {
  /** A value and what stands before it: its component's name, its key, or a list's dash. */
  record Child(String label, @Nullable Object value) {
    Child {
      while (value instanceof Optional<?> optional && optional.isPresent()) {
        value = optional.get();
      }
    }
  }

  /** Looks one level into a value. */
  static TreeNode of(@Nullable Object value) throws ReflectiveOperationException {
    if (isLeaf(value)) {
      return new TreeNode(leaf(value), List.of());
    }
    if (value instanceof Derivation node) {
      return new TreeNode(
          VisibleText.of(node.symbol()),
          node.children().stream().map(it -> new Child("", it)).toList());
    }
    if (value instanceof Record record) {
      return record(record);
    }
    List<Child> children = new ArrayList<>();
    if (value instanceof Map<?, ?> map) {
      map.forEach((key, element) -> children.add(new Child(leaf(key) + ":", element)));
      return new TreeNode(children.isEmpty() ? "{}" : "", children);
    }
    Object array = value instanceof Collection<?> collection ? collection.toArray() : value;
    for (int i = 0; i < Array.getLength(array); i++) {
      children.add(new Child("-", Array.get(array, i)));
    }
    return new TreeNode(children.isEmpty() ? "[]" : "", children);
  }

  /** A record of nothing but leaves takes one line. */
  private static TreeNode record(Record record) throws ReflectiveOperationException {
    List<Child> children = new ArrayList<>();
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      Method accessor = component.getAccessor();
      accessor.trySetAccessible();
      children.add(new Child(component.getName() + ":", accessor.invoke(record)));
    }
    String name = record.getClass().getSimpleName();
    if (!children.stream().allMatch(child -> isLeaf(child.value()))) {
      return new TreeNode(name, children);
    }
    return new TreeNode(
        children.stream()
            .map(child -> child.label() + " " + leaf(child.value()))
            .collect(Collectors.joining(", ", name + "(", ")")),
        List.of());
  }

  private static boolean isLeaf(@Nullable Object value) {
    return value == null
        || !(value instanceof Record
            || value instanceof Collection
            || value instanceof Map
            || value.getClass().isArray());
  }

  private static String leaf(@Nullable Object value) {
    if (value instanceof CharSequence || value instanceof Character) {
      return VisibleText.quoted(value.toString());
    }
    if (value instanceof Span span) {
      return span.line() + ":" + span.column() + "-" + span.endLine() + ":" + span.endColumn();
    }
    if (value instanceof Optional<?> optional && optional.isEmpty()) {
      return "absent";
    }
    return VisibleText.of(value instanceof Enum<?> constant ? constant.name() : "" + value);
  }
}
