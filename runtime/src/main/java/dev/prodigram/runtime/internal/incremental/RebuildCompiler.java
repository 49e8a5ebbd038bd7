package dev.prodigram.runtime.internal.incremental;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.lr.ItemStack;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.text.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Flattens a piece into instructions that bring its value about again, for a {@link
 * RebuildInterpreter}. Parts without a span become constants. A list with spans is only referred
 * to, since its steps have their own instructions; so those of one tree do not overlap, and an edit
 * renews few.
 */
final class RebuildCompiler {
  /** With a gap, a length and an operand: pushes a symbol with that value. */
  static final int PUSH = 0;

  /** With two halves: sets the top symbol's bits. */
  static final int BITS = 1;

  /** Pushes a helper that is empty so far. */
  static final int OPEN = 2;

  /**
   * With a gap, a length and a count: extends the top helper by that many items, each with a tag, a
   * start, an end and an operand. The tag is complemented if the operand is a recipe.
   */
  static final int ITEMS = 3;

  /** With a rule: reduces it. */
  static final int REDUCE = 4;

  /** With a list as its operand: follows each of its steps. */
  static final int STEPS = 5;

  /** With a gap, a length and a recipe as its operand: pushes a symbol with what that builds. */
  static final int RENEW = 6;

  private final ParseTables tables;
  private final int[] primitives;
  private int[] code = new int[64];
  private int size;
  private final List<@Nullable Object> operands = new ArrayList<>();

  /** The pieces that are being flattened, and how many parts of each are done. */
  private Subtree[] path = new Subtree[16];

  private int[] done = new int[16];

  RebuildCompiler(ParseTables tables) {
    this.tables = tables;
    this.primitives = tables.outline().primitives;
  }

  /**
   * Gives a helper the items from an index on, which it has just gathered from the slots at the top
   * of the stack and above. Each part that has a span must have a recipe.
   */
  void keepItems(Subtree piece, Driver driver, int first) {
    ParseStack stack = driver.stack;
    ItemStack items = driver.items;
    int from = stack.ends[stack.top] - piece.length;
    int base = piece.isStep ? stack.top + 1 : stack.top;
    if (!piece.isStep) {
      add(OPEN);
    }
    add(ITEMS, piece.gap, piece.length);
    add(items.size - first);
    for (int item = first; item < items.size; item++) {
      int tag = items.tags[item];
      Object operand = items.values[item];
      for (int i = 0; i < piece.count; i++) {
        if (piece.parts[i].hasSpan && stack.values[base + i] == operand) {
          tag = ~tag;
          operand = piece.parts[i].recipe;
        }
      }
      add(tag, Range.from(items.ranges[item]) - from, Range.to(items.ranges[item]) - from);
      operands.add(operand);
    }
    moveTo(piece);
  }

  /** Gives one piece the instructions for another, or for itself. */
  void flatten(Subtree root, Subtree holder) {
    int depth = 0;
    for (Subtree piece = root; ; piece = path[depth - 1].parts[done[depth - 1]++]) {
      if (piece.code != null) {
        copy(piece.code, requireNonNull(piece.operands));
      } else if (piece.recipe != null) {
        add(RENEW, piece.gap, piece.length);
        operands.add(piece.recipe);
      } else if (piece.hasSpan || piece.isSequence()) {
        if (depth == path.length) {
          path = Arrays.copyOf(path, 2 * depth);
          done = Arrays.copyOf(done, 2 * depth);
        }
        path[depth] = piece;
        done[depth++] = 0;
      } else {
        push(piece);
      }
      while (depth > 0 && close(path[depth - 1], done[depth - 1])) {
        depth--;
      }
      if (depth == 0) {
        moveTo(holder);
        return;
      }
    }
  }

  /** Ends a piece if that many of its parts are enough, and says whether they are. */
  private boolean close(Subtree piece, int parts) {
    if (piece.rule == Subtree.LIST && piece.hasSpan && parts == 1) {
      add(STEPS);
      operands.add(piece);
      return true;
    }
    if (!piece.isSequence() && parts == piece.count) {
      add(REDUCE);
      add(piece.rule);
    }
    return parts == piece.count;
  }

  private void push(Subtree piece) {
    add(PUSH, piece.gap, piece.length);
    operands.add(piece.value);
    if (piece.rule != Subtree.TOKEN && primitives[tables.rules.left[piece.rule]] >= 0) {
      add(BITS, Range.from(piece.bits), Range.to(piece.bits));
    }
  }

  private void copy(int[] moreCode, @Nullable Object[] moreOperands) {
    if (size + moreCode.length > code.length) {
      code = Arrays.copyOf(code, 2 * (size + moreCode.length));
    }
    System.arraycopy(moreCode, 0, code, size, moreCode.length);
    size += moreCode.length;
    Collections.addAll(operands, moreOperands);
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

  private void moveTo(Subtree holder) {
    holder.code = Arrays.copyOf(code, size);
    holder.operands = operands.toArray();
    size = 0;
    operands.clear();
  }
}
