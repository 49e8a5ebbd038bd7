package dev.prodigram.processor.explain.search;

import dev.prodigram.processor.grammar.Rule;
import dev.prodigram.processor.lr.Move;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of two parsers that read the same tokens.
 *
 * @param due a rule that it has chosen to complete, but whose start lies below the known stack
 * @param waiting whether it has chosen to take the next symbol
 */
record Side(Stack stack, @Nullable Rule due, boolean waiting) {
  static Side undecided(Stack stack) {
    return new Side(stack, null, false);
  }

  static Side waiting(Stack stack) {
    return new Side(stack, null, true);
  }

  /** Completes the rule as soon as enough of the stack is known. */
  static Side completing(Stack stack, Rule rule) {
    return rule.right().size() <= stack.height
        ? undecided(stack.reduce(rule))
        : new Side(stack, rule, false);
  }

  static Side making(Stack stack, Move move) {
    return move instanceof Move.Reduce reduce ? completing(stack, reduce.rule()) : waiting(stack);
  }

  /** The same parser, with one more state known at the bottom. */
  Side onto(Stack base) {
    Stack deeper = stack.onto(base);
    return due == null ? new Side(deeper, null, waiting) : completing(deeper, due);
  }

  int distance() {
    return due == null ? stack.distance : stack.distanceAfter(due);
  }

  // A record's own methods are slow in a cold compiler.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Side side
        && stack.equals(side.stack)
        && Objects.equals(due, side.due)
        && waiting == side.waiting;
  }

  @Override
  public int hashCode() {
    return (stack.hashCode() * 31 + Objects.hashCode(due)) * 2 + (waiting ? 1 : 0);
  }
}
