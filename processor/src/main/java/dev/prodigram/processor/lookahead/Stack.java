package dev.prodigram.processor.lookahead;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The states at the top of a parser's stack. What lies below them is not known. */
final class Stack {
  /** What is left of a stack once the input is accepted. */
  static final Stack ACCEPTED = new Stack(new int[0]);

  private static final int MAX_KNOWN_STATES = 40;

  private final int[] states;
  private final int hash;

  private Stack(int[] states) {
    this.states = states;
    this.hash = Arrays.hashCode(states);
  }

  static Stack of(int... states) {
    return new Stack(states);
  }

  int size() {
    return states.length;
  }

  int bottom() {
    return states[0];
  }

  /** The state that has this many above it. */
  int peek(int depth) {
    return states[states.length - 1 - depth];
  }

  /** Forgetting the bottom of a long stack only lets more through, and keeps the stacks finite. */
  Stack replace(int popped, int pushed) {
    int kept = states.length - popped;
    int[] next = Arrays.copyOfRange(states, Math.max(0, kept - MAX_KNOWN_STATES), kept + 1);
    next[next.length - 1] = pushed;
    return new Stack(next);
  }

  /** The same stack, with no more than this many states known. */
  Stack top(int count) {
    return states.length <= count
        ? this
        : new Stack(Arrays.copyOfRange(states, states.length - count, states.length));
  }

  /** The same stack, with one more state known at the bottom. */
  Stack above(int state) {
    int[] next = new int[states.length + 1];
    next[0] = state;
    System.arraycopy(states, 0, next, 1, states.length);
    return new Stack(next);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stack stack && Arrays.equals(states, stack.states);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
