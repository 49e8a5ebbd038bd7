package dev.prodigram.runtime.internal.lr;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.text.Failures;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The parser's stack, as parallel arrays so that a token costs no object. Slot 0 holds the start
 * state and no symbol.
 */
public final class ParseStack {
  /** The start of a symbol that holds no token. Its end is that of the token before it. */
  public static final int EMPTY = -1;

  private static final int INITIAL_CAPACITY = 32;

  public int top;
  public int[] states;
  public int[] starts;
  public int[] ends;
  public @Nullable Object[] values;

  /** A primitive value's bits, or the range of a helper's items. */
  public long[] bits;

  /** What the offsets count in. A stream changes it as it moves on. */
  public Source source;

  private final int maxDepth;

  public ParseStack(Source source, int begin, int maxDepth) {
    this.source = source;
    this.maxDepth = maxDepth;
    int capacity = 1 + Math.min(INITIAL_CAPACITY, maxDepth);
    states = new int[capacity];
    starts = new int[capacity];
    ends = new int[capacity];
    values = new Object[capacity];
    bits = new long[capacity];
    ends[0] = begin;
  }

  public void push(int state, int start, int end) {
    int slot = top + 1;
    if (top >= maxDepth) {
      throw tooDeep(start == EMPTY ? end : start, end);
    }
    put(slot, state, start, end);
    top = slot;
  }

  public void put(int slot, int state, int start, int end) {
    if (slot >= states.length) {
      grow(slot);
    }
    states[slot] = state;
    starts[slot] = start;
    ends[slot] = end;
  }

  private void grow(int slot) {
    int capacity = (int) Math.min(2L * slot, maxDepth + 1L);
    states = Arrays.copyOf(states, capacity);
    starts = Arrays.copyOf(starts, capacity);
    ends = Arrays.copyOf(ends, capacity);
    values = Arrays.copyOf(values, capacity);
    bits = Arrays.copyOf(bits, capacity);
  }

  public RuntimeException tooDeep(int start, int end) {
    return Failures.tooDeep(source.span(start, end), maxDepth);
  }

  public void noticeInterrupt() {
    Failures.noticeInterrupt(source, ends[top]);
  }

  public int maxDepth() {
    return maxDepth;
  }

  /** The start of the first token in the slots from {@code base} up, or {@link #EMPTY}. */
  public int firstStart(int base) {
    int slot = base;
    while (slot < top && starts[slot] == EMPTY) {
      slot++;
    }
    return starts[slot];
  }

  /** The span of the symbols in the slots from {@code base} up. */
  public Span span(int base) {
    int start = firstStart(base);
    return source.span(start == EMPTY ? ends[top] : start, ends[top]);
  }

  /** The slot, from this one down, whose symbol holds the last token. */
  public int holder(int from) {
    int slot = from;
    while (starts[slot] == EMPTY) {
      slot--;
    }
    return slot;
  }
}
