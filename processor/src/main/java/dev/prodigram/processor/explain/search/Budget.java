package dev.prodigram.processor.explain.search;

import org.jspecify.annotations.Nullable;

/** A number of steps to spend. Steps, unlike time, give the same answer on every machine. */
final class Budget {
  private final @Nullable Budget whole;
  private int left;

  Budget(int steps) {
    this(steps, null);
  }

  private Budget(int steps, @Nullable Budget whole) {
    this.left = steps;
    this.whole = whole;
  }

  /** A part of this budget; what it does not spend stays here. */
  Budget part(int steps) {
    return new Budget(Math.min(steps, left), this);
  }

  void spend(int steps) {
    for (Budget budget = this; budget != null; budget = budget.whole) {
      budget.left -= steps;
    }
  }

  int left() {
    return Math.max(0, left);
  }
}
