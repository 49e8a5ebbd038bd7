package dev.prodigram.cli.print;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints a value as an indented tree. The output is linear in its size, however deep it is. */
public final class TreePrinter {
  /** Deeper lines are indented no further, and give their depth as a number. */
  private static final int MAX_INDENTED_DEPTH = 40;

  private record Level(@Nullable Object value, Iterator<TreeNode.Child> rest) {}

  private final PrintWriter out;
  private final Deque<Level> levels = new ArrayDeque<>();

  /** The values of {@link #levels}. Factory methods can build one that contains itself. */
  private final Set<@Nullable Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private TreePrinter(PrintWriter out) {
    this.out = out;
  }

  public static void print(@Nullable Object value, PrintWriter out)
      throws ReflectiveOperationException {
    new TreePrinter(out).walk(new TreeNode.Child("", value));
  }

  private void walk(TreeNode.Child root) throws ReflectiveOperationException {
    enter(root);
    while (!levels.isEmpty()) {
      Iterator<TreeNode.Child> rest = levels.element().rest();
      if (rest.hasNext()) {
        enter(rest.next());
      } else {
        open.remove(levels.pop().value());
      }
    }
  }

  private void enter(TreeNode.Child child) throws ReflectiveOperationException {
    if (open.contains(child.value())) {
      line(child.label(), "(cycle)");
      return;
    }
    TreeNode node = TreeNode.of(child.value());
    if (levels.isEmpty() && node.heading().isEmpty()) {
      line("", child.value() instanceof Map ? "Map" : "List");
    } else {
      line(child.label(), node.heading());
    }
    if (!node.children().isEmpty()) {
      open.add(child.value());
      levels.push(new Level(child.value(), node.children().iterator()));
    }
  }

  private void line(String label, String heading) {
    int depth = levels.size();
    out.print("  ".repeat(Math.min(depth, MAX_INDENTED_DEPTH)));
    if (depth > MAX_INDENTED_DEPTH) {
      out.print("[" + depth + "] ");
    }
    out.println(label.isEmpty() || heading.isEmpty() ? label + heading : label + " " + heading);
  }
}
