package dev.prodigram.runtime;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows the instructions of a {@link Script}. They were made by a parse that had the same states,
 * so nothing is checked, and the states on the stack are left wrong.
 */
final class Replay {
  private Replay() {}

  /** A list whose steps are being followed, and where to go on after them. */
  private static final class Call {
    final Piece list;
    final Piece caller;
    final int at;
    final int operand;
    final @Nullable Call outer;
    int next = 1;

    Call(Piece list, Piece caller, int at, int operand, @Nullable Call outer) {
      this.list = list;
      this.caller = caller;
      this.at = at;
      this.operand = operand;
      this.outer = outer;
    }
  }

  static void run(Piece root, Driver driver) {
    Stack stack = driver.stack;
    Call call = null;
    Piece piece = root;
    int at = 0;
    int operand = 0;
    while (true) {
      int[] code = requireNonNull(piece.code);
      @Nullable Object[] operands = requireNonNull(piece.operands);
      while (at < code.length) {
        int from = stack.ends[stack.top];
        switch (code[at++]) {
          case Script.PUSH -> {
            stack.push(0, start(from, code[at]), from + code[at + 1]);
            stack.values[stack.top] = operands[operand++];
            at += 2;
          }
          case Script.RENEW -> {
            stack.push(0, from + code[at], from + code[at + 1]);
            stack.values[stack.top] =
                renew(operands[operand++], stack, from + code[at], from + code[at + 1]);
            at += 2;
          }
          case Script.BITS -> stack.bits[stack.top] = Machine.range(code[at++], code[at++]);
          case Script.OPEN -> {
            stack.push(0, Stack.EMPTY, from);
            stack.bits[stack.top] = Machine.range(driver.items.size, driver.items.size);
          }
          case Script.ITEMS -> {
            int count = extend(driver, code, at, operands, operand);
            at += 3 + 3 * count;
            operand += count;
          }
          case Script.REDUCE -> reduce(driver, code[at++]);
          default -> {
            Piece list = (Piece) requireNonNull(operands[operand]);
            call = new Call(list, piece, at, operand + 1, call);
            at = code.length;
          }
        }
      }
      if (call == null) {
        return;
      } else if (call.next < call.list.count) {
        piece = call.list.parts[call.next++];
        at = 0;
        operand = 0;
      } else {
        piece = call.caller;
        at = call.at;
        operand = call.operand;
        call = call.outer;
      }
    }
  }

  @SuppressWarnings("unchecked") // The script has put a recipe there.
  private static Object renew(@Nullable Object recipe, Stack stack, int start, int end) {
    Span span = new Span(stack.source, start, end);
    try {
      return ((Function<Span, Object>) requireNonNull(recipe)).apply(span);
    } catch (RuntimeException thrown) {
      throw ActionException.wrapping(thrown, span);
    }
  }

  private static int start(int from, int gap) {
    return gap == Stack.EMPTY ? Stack.EMPTY : from + gap;
  }

  private static int extend(
      Driver driver, int[] code, int at, @Nullable Object[] operands, int operand) {
    Stack stack = driver.stack;
    int top = stack.top;
    int from = stack.ends[top];
    int count = code[at + 2];
    for (int i = 0, item = at + 3; i < count; i++, item += 3) {
      int tag = code[item];
      int start = from + code[item + 1];
      int end = from + code[item + 2];
      Object value = operands[operand + i];
      driver.items.add(
          tag < 0 ? ~tag : tag,
          Machine.range(start, end),
          tag < 0 ? renew(value, stack, start, end) : value);
    }
    if (stack.starts[top] == Stack.EMPTY) {
      stack.starts[top] = start(from, code[at]);
    }
    stack.ends[top] = from + code[at + 1];
    stack.bits[top] = Machine.range(Machine.from(stack.bits[top]), driver.items.size);
    return count;
  }

  private static void reduce(Driver driver, int rule) {
    Stack stack = driver.stack;
    int length = driver.rules.length[rule];
    if (length == 0) {
      stack.push(0, Stack.EMPTY, stack.ends[stack.top]);
    }
    int base = stack.top - Math.max(0, length - 1);
    if (driver.rules.kind[rule] != RuleTable.KEEP) {
      driver.act(rule, base);
    }
    stack.starts[base] = stack.firstStart(base);
    stack.ends[base] = stack.ends[stack.top];
    stack.top = base;
  }
}
