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
  /** A node that is being restored, inside others. Trees are deep, so nothing here recurses. */
  private abstract static class Frame {
    final @Nullable Frame outer;

    Frame(@Nullable Frame outer) {
      this.outer = outer;
    }

    /** Does some of the work, and returns the frame that is to go on. */
    abstract @Nullable Frame resume();
  }

  private final IntConsumer reducer;
  private final RuleTable rules;
  private final ParseStack stack;
  private final ItemStack items;
  private final int[] primitives;

  ValueRestorer(Driver driver, IntConsumer reducer) {
    this.reducer = reducer;
    this.rules = driver.rules;
    this.stack = driver.stack;
    this.items = driver.items;
    this.primitives = driver.tables.outline().primitives;
  }

  void restore(SyntaxNode root) {
    Frame frame = open(root, null, null);
    while (frame != null) {
      frame = frame.resume();
    }
  }

  /** Pushes the node's symbol if that can be done at once, or else gives a frame for it. */
  private @Nullable Frame open(
      SyntaxNode node, @Nullable Frame outer, RestoreScript.@Nullable Writer writer) {
    boolean hasSpan = node.is(SyntaxNode.HAS_SPAN);
    if (node.isSequence() || isHelper(node) || (hasSpan && node.value == null)) {
      if (!node.isLarge()) {
        return new ByParts(node, outer, writer);
      } else if (writer != null) {
        writer.entered(node);
      }
      return node.memo() instanceof RestoreScript script
          ? new ByScript(script, outer)
          : new ByParts(node, outer, new RestoreScript.Writer(stack, items));
    }
    boolean isToken = node.rule == SyntaxNode.TOKEN;
    int instruction =
        hasSpan
            ? RestoreScript.RECIPE
            : isToken || primitives[rules.left[node.rule]] < 0
                ? RestoreScript.VALUE
                : RestoreScript.BITS;
    Object operand = isToken ? null : node.value;
    push(instruction, node.state, node.gap, node.length, operand);
    if (writer != null) {
      writer.pushed(instruction, node, operand);
    }
    return outer;
  }

  private boolean isHelper(SyntaxNode node) {
    return node.rule >= 0 && rules.kind[node.rule] == RuleTable.GATHER;
  }

  private final class ByParts extends Frame {
    private final SyntaxNode node;
    private final SyntaxNode[] parts;
    private final RestoreScript.@Nullable Writer writer;
    private final RestoreScript.@Nullable Mark mark;
    private int next;

    ByParts(SyntaxNode node, @Nullable Frame outer, RestoreScript.@Nullable Writer writer) {
      super(outer);
      this.node = node;
      this.parts = node.parts();
      this.writer = writer;
      this.mark = writer == null ? null : writer.mark();
    }

    @Override
    @Nullable Frame resume() {
      if (next < parts.length) {
        return open(parts[next++], this, writer);
      }
      if (!node.isSequence()) {
        reducer.accept(node.rule);
      }
      if (writer != null && !node.isSequence()) {
        writer.reduced(node, isHelper(node), requireNonNull(mark));
      }
      if (writer != null && node.isLarge()) {
        node.remember(writer.finish());
      }
      return outer;
    }
  }

  private final class ByScript extends Frame {
    private final int[] code;
    private final @Nullable Object[] operands;
    private int at;
    private int operand;

    ByScript(RestoreScript script, @Nullable Frame outer) {
      super(outer);
      this.code = script.code;
      this.operands = script.operands;
    }

    @Override
    @Nullable Frame resume() {
      while (at < code.length) {
        int instruction = code[at++];
        switch (instruction) {
          case RestoreScript.NODE -> {
            return open((SyntaxNode) requireNonNull(operands[operand++]), this, null);
          }
          case RestoreScript.REDUCE -> reducer.accept(code[at++]);
          case RestoreScript.OPEN -> {
            stack.push(code[at++], ParseStack.EMPTY, stack.ends[stack.top]);
            stack.bits[stack.top] = Range.of(items.size, items.size);
          }
          case RestoreScript.ITEMS -> extend(code[at++], code[at++], code[at++]);
          default -> push(instruction, code[at++], code[at++], code[at++], operands[operand++]);
        }
      }
      return outer;
    }

    private void extend(int gap, int length, int count) {
      int top = stack.top;
      int from = stack.ends[top];
      for (int i = 0, item = at; i < count; i++, item += 3) {
        int tag = code[item];
        int start = from + code[item + 1];
        int end = from + code[item + 2];
        Object value = operands[operand + i];
        items.add(
            tag < 0 ? ~tag : tag, Range.of(start, end), tag < 0 ? renew(value, start, end) : value);
      }
      at += 3 * count;
      operand += count;
      stack.starts[top] =
          stack.starts[top] == ParseStack.EMPTY ? start(from, gap) : stack.starts[top];
      stack.ends[top] = from + length;
      stack.bits[top] = Range.of(Range.from(stack.bits[top]), items.size);
    }
  }

  private void push(int instruction, int state, int gap, int length, @Nullable Object operand) {
    int from = stack.ends[stack.top];
    stack.push(state, start(from, gap), from + length);
    if (instruction == RestoreScript.BITS) {
      stack.bits[stack.top] = (Long) requireNonNull(operand);
    }
    stack.values[stack.top] =
        instruction == RestoreScript.RECIPE ? renew(operand, from + gap, from + length) : operand;
  }

  private static int start(int from, int gap) {
    return gap == ParseStack.EMPTY ? ParseStack.EMPTY : from + gap;
  }

  @SuppressWarnings("unchecked") // Only a recipe is attached to a node that has a span.
  private Object renew(@Nullable Object recipe, int start, int end) {
    Span span = stack.source.span(start, end);
    try {
      return ((Function<Span, Object>) requireNonNull(recipe)).apply(span);
    } catch (RuntimeException thrown) {
      throw Failures.wrapping(thrown, span);
    }
  }
}
