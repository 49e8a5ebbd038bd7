package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.text.Range;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The items that some steps of a list have gathered, so that those need not be reduced again. */
final class ItemRun {
  /** As a node has them, for the steps together. */
  final int gap;

  final int length;

  /** A tag is complemented if the value is a recipe. Ranges count from the run's beginning. */
  final int[] tags;

  final long[] ranges;
  final @Nullable Object[] values;

  private ItemRun(int gap, int length, int count) {
    this.gap = gap;
    this.length = length;
    this.tags = new int[count];
    this.ranges = new long[count];
    this.values = new Object[count];
  }

  /** Follows the steps that extend the list on top of a stack, from now on. */
  static final class Builder {
    private final ItemStack items;
    private final int from;
    private final int firstItem;
    private int endItem;
    private int gap = ParseStack.EMPTY;
    private int length;

    Builder(ParseStack stack, ItemStack items) {
      this.items = items;
      this.from = stack.ends[stack.top];
      this.firstItem = items.size;
    }

    /** Takes in the step that has just been reduced. */
    void add(SyntaxNode step) {
      gap = gap == ParseStack.EMPTY ? step.gap : gap;
      length += step.length;
      endItem = items.size;
    }

    /**
     * Adds the run to a plan, unless it has no steps.
     *
     * @param recipes by the values that have a span
     */
    void addTo(List<Object> plan, IdentityHashMap<Object, Object> recipes) {
      if (gap == ParseStack.EMPTY) {
        return;
      }
      ItemRun run = new ItemRun(gap, length, endItem - firstItem);
      for (int i = 0, item = firstItem; item < endItem; i++, item++) {
        Object recipe = recipes.isEmpty() ? null : recipes.get(items.values[item]);
        long range = items.ranges[item];
        run.tags[i] = recipe == null ? items.tags[item] : ~items.tags[item];
        run.ranges[i] = Range.of(Range.from(range) - from, Range.to(range) - from);
        run.values[i] = recipe == null ? items.values[item] : recipe;
      }
      plan.add(run);
    }
  }
}
