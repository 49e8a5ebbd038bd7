package dev.prodigram.runtime.internal.incremental;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.lr.ParseStack;
import dev.prodigram.runtime.internal.table.RuleTable;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Range;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows the instructions of a {@link RebuildCompiler}. They were made by a parse that had the
 * same states, so nothing is checked, and the states on the stack are left wrong.
 */
final class RebuildInterpreter {
  private RebuildInterpreter() {}

  /** A list whose steps are being followed, and where to go on after them. */
  private static final class Call {
    final Subtree list;
    final Subtree caller;
    final int at;
    final int operand;
    final @Nullable Call outer;
    int next = 1;

    Call(Subtree list, Subtree caller, int at, int operand, @Nullable Call outer) {
      this.list = list;
      this.caller = caller;
      this.at = at;
      this.operand = operand;
      this.outer = outer;
    }
  }

  static void run(Subtree root, Driver driver) {
    ParseStack stack = driver.stack;
    Call call = null;
    Subtree piece = root;
    int at = 0;
    int operand = 0;
    while (true) {
      int[] code = requireNonNull(piece.code);
      @Nullable Object[] operands = requireNonNull(piece.operands);
      while (at < code.length) {
        int from = stack.ends[stack.top];
        switch (code[at++]) {
          case RebuildCompiler.PUSH -> {
            stack.push(0, start(from, code[at]), from + code[at + 1]);
            stack.values[stack.top] = operands[operand++];
            at += 2;
          }
          case RebuildCompiler.RENEW -> {
            stack.push(0, from + code[at], from + code[at + 1]);
            stack.values[stack.top] =
                renew(operands[operand++], stack, from + code[at], from + code[at + 1]);
            at += 2;
          }
          case RebuildCompiler.BITS -> stack.bits[stack.top] = Range.of(code[at++], code[at++]);
          case RebuildCompiler.OPEN -> {
            stack.push(0, ParseStack.EMPTY, from);
            stack.bits[stack.top] = Range.of(driver.items.size, driver.items.size);
          }
          case RebuildCompiler.ITEMS -> {
            int count = extend(driver, code, at, operands, operand);
            at += 3 + 3 * count;
            operand += count;
          }
          case RebuildCompiler.REDUCE -> reduce(driver, code[at++]);
          default -> {
            Subtree list = (Subtree) requireNonNull(operands[operand]);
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
  private static Object renew(@Nullable Object recipe, ParseStack stack, int start, int end) {
    Span span = stack.source.span(start, end);
    try {
      return ((Function<Span, Object>) requireNonNull(recipe)).apply(span);
    } catch (RuntimeException thrown) {
      throw Failures.wrapping(thrown, span);
    }
  }

  private static int start(int from, int gap) {
    return gap == ParseStack.EMPTY ? ParseStack.EMPTY : from + gap;
  }

  private static int extend(
      Driver driver, int[] code, int at, @Nullable Object[] operands, int operand) {
    ParseStack stack = driver.stack;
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
          Range.of(start, end),
          tag < 0 ? renew(value, stack, start, end) : value);
    }
    if (stack.starts[top] == ParseStack.EMPTY) {
      stack.starts[top] = start(from, code[at]);
    }
    stack.ends[top] = from + code[at + 1];
    stack.bits[top] = Range.of(Range.from(stack.bits[top]), driver.items.size);
    return count;
  }

  private static void reduce(Driver driver, int rule) {
    ParseStack stack = driver.stack;
    int length = driver.rules.length[rule];
    if (length == 0) {
      stack.push(0, ParseStack.EMPTY, stack.ends[stack.top]);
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
