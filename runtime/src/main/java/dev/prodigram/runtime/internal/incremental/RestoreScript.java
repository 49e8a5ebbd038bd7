package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.text.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link ValueRestorer} did for a large node, so that it can do the same after each later
 * edit without unpacking the node. Large nodes inside have scripts of their own, so those of one
 * tree do not overlap, and an edit renews few.
 */
final class RestoreScript {
  /** With a state, a gap, a length and an operand: pushes a symbol with that value. */
  static final int VALUE = 0;

  /** The same, where the operand is a primitive's bits. */
  static final int BITS = 1;

  /** The same, where the operand is a recipe. */
  static final int RECIPE = 2;

  /** With a state: pushes a helper that is empty so far. */
  static final int OPEN = 3;

  /**
   * With a gap, a length and a count: extends the top helper by that many items, each with a tag, a
   * start, an end and an operand. The tag is complemented if the operand is a recipe.
   */
  static final int ITEMS = 4;

  /** With a rule: has the driver reduce it. */
  static final int REDUCE = 5;

  /** With a node as its operand: restores that. */
  static final int NODE = 6;

  final int[] code;
  final @Nullable Object[] operands;

  private RestoreScript(int[] code, @Nullable Object[] operands) {
    this.code = code;
    this.operands = operands;
  }

  /** How much had been written, and how many items there were, before a node's first part. */
  record Mark(int size, int operands, int obstacles, int lastItems, int firstItem) {}

  /** Is told of each thing that is done, after it is done. */
  static final class Writer {
    private final ParseStack stack;
    private final ItemStack items;
    private final List<@Nullable Object> operands = new ArrayList<>();
    private final IdentityHashMap<Object, @Nullable Object> recipes = new IdentityHashMap<>(4);
    private int[] code = new int[64];
    private int size;

    /** Where the last instruction begins if it is {@link #ITEMS}, or else -1. */
    private int lastItems = -1;

    /**
     * Counts what keeps the helpers around it from being written as their items: a value that is
     * not at hand, or an empty token, which recovery must see to tell it from one that it made up.
     */
    private int obstacles;

    Writer(ParseStack stack, ItemStack items) {
      this.stack = stack;
      this.items = items;
    }

    Mark mark() {
      return new Mark(size, operands.size(), obstacles, lastItems, items.size);
    }

    void pushed(int instruction, SyntaxNode node, @Nullable Object operand) {
      begin(instruction);
      add(node.state, node.gap, node.length);
      operands.add(operand);
      obstacles += node.rule == SyntaxNode.TOKEN && node.gap == node.length ? 1 : 0;
      if (instruction == RECIPE) {
        recipes.put(stack.values[stack.top], operand);
      }
    }

    void entered(SyntaxNode large) {
      begin(NODE);
      operands.add(large);
      obstacles++;
    }

    /** A helper with no obstacle in it is written as the items that it has gathered. */
    void reduced(SyntaxNode node, boolean isHelper, Mark mark) {
      if (!isHelper || obstacles != mark.obstacles()) {
        begin(REDUCE);
        add(node.rule);
        obstacles++;
        return;
      }
      size = mark.size();
      operands.subList(mark.operands(), operands.size()).clear();
      lastItems = mark.lastItems();
      if (!node.is(SyntaxNode.STEP)) {
        begin(OPEN);
        add(node.state);
      }
      if (lastItems < 0) {
        begin(ITEMS);
        lastItems = size - 1;
        add(ParseStack.EMPTY, 0, 0);
      }
      addItems(node, mark.firstItem());
    }

    private void addItems(SyntaxNode helper, int first) {
      code[lastItems + 1] =
          code[lastItems + 1] == ParseStack.EMPTY ? helper.gap : code[lastItems + 1];
      code[lastItems + 2] += helper.length;
      code[lastItems + 3] += items.size - first;
      int from = stack.ends[stack.top] - code[lastItems + 2];
      for (int item = first; item < items.size; item++) {
        Object recipe = recipes.isEmpty() ? null : recipes.get(items.values[item]);
        long range = items.ranges[item];
        int tag = items.tags[item];
        add(recipe == null ? tag : ~tag, Range.from(range) - from, Range.to(range) - from);
        operands.add(recipe == null ? items.values[item] : recipe);
      }
    }

    RestoreScript finish() {
      return new RestoreScript(Arrays.copyOf(code, size), operands.toArray());
    }

    private void begin(int instruction) {
      lastItems = -1;
      add(instruction);
    }

    private void add(int first, int second, int third) {
      add(first);
      add(second);
      add(third);
    }

    private void add(int word) {
      if (size == code.length) {
        code = Arrays.copyOf(code, 2 * size);
      }
      code[size++] = word;
    }
  }
}
