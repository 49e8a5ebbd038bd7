package dev.prodigram.runtime.internal.lr;

import dev.prodigram.runtime.internal.text.Range;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The elements of all unfinished lists, on one stack of their own, so that each list is built once
 * and at its exact size. An item's tag says which part of the repeated pattern it came from.
 */
public final class ItemStack {
  // What a step of a plan keeps. The primitive kinds follow, in the order of box().
  private static final int TAG = 0;
  private static final int NESTED = 1;
  private static final int SYMBOL = 2;
  private static final int PRIMITIVE = 3;

  private static final int INITIAL_CAPACITY = 16;

  public int size;
  public int[] tags = new int[INITIAL_CAPACITY];
  public long[] ranges = new long[INITIAL_CAPACITY];
  public @Nullable Object[] values = new Object[INITIAL_CAPACITY];

  /** Where nested items wait while others are put before them. */
  private @Nullable ItemStack aside;

  public void add(int tag, long range, @Nullable Object value) {
    add(tag, value);
    ranges[size - 1] = range;
  }

  public void add(int tag, @Nullable Object value) {
    int index = size;
    if (index == tags.length) {
      grow();
    }
    tags[index] = tag;
    values[index] = value;
    size = index + 1;
  }

  private void grow() {
    tags = Arrays.copyOf(tags, 2 * size);
    ranges = Arrays.copyOf(ranges, 2 * size);
    values = Arrays.copyOf(values, 2 * size);
  }

  /**
   * Makes one run of items from the symbols at {@code base} and up, and leaves its range in that
   * slot.
   *
   * @param plan steps of three numbers: what to keep, the symbol's position, and the tag
   */
  public void gather(int[] plan, ParseStack stack, int base) {
    // A list's own earlier items come first and keep their tags, so they stay where they are.
    boolean extending = plan.length > 0 && plan[0] == NESTED && plan[2] == 0;
    int firstStep = extending ? 3 : 0;
    ItemStack moved = this;
    int offset = 0;
    for (int step = firstStep; step < plan.length; step += 3) {
      if (plan[step] == NESTED) {
        offset = Range.from(stack.bits[base + plan[step + 1]]);
        moved = setAside(offset);
        break;
      }
    }
    int from = extending ? Range.from(stack.bits[base + plan[1]]) : size;
    for (int step = firstStep; step < plan.length; step += 3) {
      int slot = base + plan[step + 1];
      int tag = plan[step + 2];
      switch (plan[step]) {
        case TAG -> add(tag, null);
        case SYMBOL -> add(tag, Range.of(stack.starts[slot], stack.ends[slot]), stack.values[slot]);
        case NESTED -> {
          for (int i = Range.from(stack.bits[slot]) - offset;
              i < Range.to(stack.bits[slot]) - offset;
              i++) {
            add(tag + moved.tags[i], moved.ranges[i], moved.values[i]);
          }
        }
        default -> add(tag, box(plan[step] - PRIMITIVE, stack.bits[slot]));
      }
    }
    stack.bits[base] = Range.of(from, size);
  }

  private ItemStack setAside(int from) {
    if (aside == null) {
      aside = new ItemStack();
    }
    aside.size = 0;
    for (int i = from; i < size; i++) {
      aside.add(tags[i], ranges[i], values[i]);
    }
    size = from;
    return aside;
  }

  /** The kinds are boolean, byte, short, char, int, long, float and double. */
  public static Object box(int kind, long bits) {
    return switch (kind) {
      case 0 -> bits != 0;
      case 1 -> (byte) bits;
      case 2 -> (short) bits;
      case 3 -> (char) bits;
      case 4 -> (int) bits;
      case 5 -> bits;
      case 6 -> Float.intBitsToFloat((int) bits);
      default -> Double.longBitsToDouble(bits);
    };
  }
}
