package dev.prodigram.runtime.internal.incremental;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Range;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts the symbol of an earlier node on a driver's stack, with its value at its new place.
 *
 * <p>A node with no span in it has its value attached. One whose only span is its own may have a
 * <i>recipe</i>, which builds it with another. For any other, and for the helpers that gather
 * items, the parts are put on the stack and the driver reduces them.
 */
final class ValueRestorer {
  /**
   * What is attached to a bundle: a quicker way through it, which the first restoring finds.
   * Threads may race, as they find the same.
   */
  static final class Plan {
    /** Each is an {@link ItemRun}, or a step that is in none. */
    volatile Object @Nullable [] parts;
  }

  /** A node whose parts are being restored. */
  private static final class Frame {
    final @Nullable Frame outer;
    final SyntaxNode node;
    final Object[] parts;
    int next;

    /** For a bundle that has no plan yet: the plan so far, and the run that is not yet in it. */
    @Nullable List<Object> plan;

    ItemRun.@Nullable Builder run;

    /** What {@link #obstacles} was before the last part. */
    int obstacles;

    Frame(@Nullable Frame outer, SyntaxNode node, Object[] parts) {
      this.outer = outer;
      this.node = node;
      this.parts = parts;
    }
  }

  private final Driver driver;
  private final IntConsumer reducer;
  private final ParseStack stack;
  private final ItemStack items;
  private final int[] primitives;

  /** How many plans are being made, and meanwhile the recipe of each value that has one. */
  private int planning;

  private IdentityHashMap<Object, Object> recipes = new IdentityHashMap<>(2);

  /**
   * Counts what keeps a step out of a run: a value that only the driver can build, or an empty
   * token, which recovery must see to tell it from one that it made up.
   */
  private int obstacles;

  ValueRestorer(Driver driver, IntConsumer reducer) {
    this.driver = driver;
    this.reducer = reducer;
    this.stack = driver.stack;
    this.items = driver.items;
    this.primitives = driver.tables.outline().primitives;
  }

  void restore(SyntaxNode root) {
    Frame frame = open(null, root);
    while (frame != null) {
      if (frame.plan != null) {
        plan(frame);
      }
      if (frame.next == frame.parts.length) {
        close(frame);
        frame = frame.outer;
      } else if (frame.parts[frame.next++] instanceof SyntaxNode part) {
        frame = open(frame, part);
      } else {
        extend((ItemRun) frame.parts[frame.next - 1]);
      }
    }
  }

  /** Pushes the node's symbol if that can be done at once, or else gives a frame for its parts. */
  private @Nullable Frame open(@Nullable Frame outer, SyntaxNode node) {
    if (node.rule == SyntaxNode.BUNDLE) {
      Object[] known = ((Plan) requireNonNull(node.value)).parts;
      Frame frame = new Frame(outer, node, known == null ? node.parts() : known);
      if (known == null) {
        frame.plan = new ArrayList<>();
        frame.run = new ItemRun.Builder(stack, items);
        planning++;
      }
      return frame;
    }
    boolean hasSpan = node.is(SyntaxNode.HAS_SPAN);
    if (node.rule == SyntaxNode.LIST
        || (node.rule >= 0 && driver.rules.kind[node.rule] == RuleTable.GATHER)
        || (hasSpan && node.value == null)) {
      return new Frame(outer, node, node.parts());
    }
    int from = stack.ends[stack.top];
    int start = node.gap == ParseStack.EMPTY ? ParseStack.EMPTY : from + node.gap;
    stack.push(node.state, start, from + node.length);
    Object value = null;
    if (node.rule == SyntaxNode.TOKEN) {
      obstacles += node.gap == node.length ? 1 : 0;
    } else if (hasSpan) {
      value = renew(node.value, start, from + node.length);
    } else if (primitives[driver.rules.left[node.rule]] >= 0) {
      stack.bits[stack.top] = (Long) requireNonNull(node.value);
    } else {
      value = node.value;
    }
    stack.values[stack.top] = value;
    return outer;
  }

  private void close(Frame frame) {
    SyntaxNode node = frame.node;
    if (!node.isSequence()) {
      reducer.accept(node.rule);
      obstacles += driver.rules.kind[node.rule] == RuleTable.GATHER ? 0 : 1;
    } else if (frame.plan != null) {
      requireNonNull(frame.run).addTo(frame.plan, recipes);
      ((Plan) requireNonNull(node.value)).parts = frame.plan.toArray();
      recipes = --planning == 0 && !recipes.isEmpty() ? new IdentityHashMap<>() : recipes;
    }
  }

  /** Adds the step that a bundle has just restored, if any, to its plan. */
  private void plan(Frame frame) {
    ItemRun.Builder run = requireNonNull(frame.run);
    if (frame.next > 0) {
      SyntaxNode step = (SyntaxNode) frame.parts[frame.next - 1];
      if (obstacles == frame.obstacles) {
        run.add(step);
      } else {
        run.addTo(requireNonNull(frame.plan), recipes);
        frame.plan.add(step);
        frame.run = new ItemRun.Builder(stack, items);
      }
    }
    frame.obstacles = obstacles;
  }

  /** Extends the list on top as the run's steps would. */
  private void extend(ItemRun run) {
    int top = stack.top;
    int from = stack.ends[top];
    for (int i = 0; i < run.tags.length; i++) {
      int tag = run.tags[i];
      int start = from + Range.from(run.ranges[i]);
      int end = from + Range.to(run.ranges[i]);
      items.add(
          tag < 0 ? ~tag : tag,
          Range.of(start, end),
          tag < 0 ? renew(run.values[i], start, end) : run.values[i]);
    }
    stack.starts[top] = stack.starts[top] == ParseStack.EMPTY ? from + run.gap : stack.starts[top];
    stack.ends[top] = from + run.length;
    stack.bits[top] = Range.of(Range.from(stack.bits[top]), items.size);
  }

  @SuppressWarnings("unchecked") // Only a recipe is attached to a node that has a span.
  private Object renew(@Nullable Object recipe, int start, int end) {
    Span span = stack.source.span(start, end);
    try {
      Object value = ((Function<Span, Object>) requireNonNull(recipe)).apply(span);
      if (planning > 0) {
        recipes.put(value, recipe);
      }
      return value;
    } catch (RuntimeException thrown) {
      throw Failures.wrapping(thrown, span);
    }
  }
}
