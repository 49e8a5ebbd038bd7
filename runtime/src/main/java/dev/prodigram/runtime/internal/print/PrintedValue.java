package dev.prodigram.runtime.internal.print;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.internal.text.Display;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A value at one place in a tree that is being printed, with what has been found out about it. */
final class PrintedValue {
  private static final PrintedValue[][] NO_PARTS = {};

  final @Nullable Object value;

  /** The last token that could not spell one of its components, in words. */
  String refusal = "";

  /** The latest goal, which leads to the others. */
  private @Nullable Goal goals;

  /** The search that the goals belong to. A value keeps its identity for the next. */
  private @Nullable Unparser search;

  // An inverse may make new objects on each call, so its answer is kept. Few values suit a second
  // inverse, and that one's answer is kept by a twin.
  private int inverse = -1;
  private PrintedValue[][] parts = NO_PARTS;
  private @Nullable PrintedValue twin;

  PrintedValue(@Nullable Object value) {
    this.value = value;
  }

  /** The goal of writing this value as a nonterminal, from a state. */
  Goal goal(Unparser unparser, int symbol, int state) {
    if (search != unparser) {
      search = unparser;
      goals = null;
    }
    for (Goal goal = goals; goal != null; goal = goal.earlier) {
      if (goal.symbol == symbol && goal.state == state) {
        return goal;
      }
    }
    goals = new Goal(this, symbol, state, goals);
    return goals;
  }

  /** Lets go of the searches, once none is left that could improve a goal. */
  void settle() {
    for (Goal goal = goals; goal != null; goal = goal.earlier) {
      goal.readers = List.of();
    }
  }

  /**
   * By component, the values that a rule would build this one from; null if it does not build it.
   */
  PrintedValue @Nullable [][] parts(PrintRule form, TreePrinter printer) {
    if (form.inverse < 0) {
      return new PrintedValue[][] {{this}};
    }
    for (PrintedValue keeper = this; keeper != null; keeper = keeper.twin) {
      if (keeper.inverse == form.inverse) {
        return keeper.parts;
      }
    }
    Object[] arguments = printer.inverses.get(form.inverse).apply(value);
    if (arguments == null) {
      return null;
    }
    if (inverse >= 0) {
      PrintedValue keeper = new PrintedValue(value);
      keeper.inverse = inverse;
      keeper.parts = parts;
      keeper.twin = twin;
      twin = keeper;
    }
    inverse = form.inverse;
    parts = new PrintedValue[form.shapes.length][];
    for (int i = 0; i < parts.length; i++) {
      Object[] values = values(arguments[i], form.shapes[i]);
      parts[i] = new PrintedValue[values.length];
      for (int n = 0; n < values.length; n++) {
        parts[i][n] = isAgain(values[n]) ? this : new PrintedValue(values[n]);
      }
    }
    return parts;
  }

  /** A method such as {@code group(double value)} gives its argument back, perhaps in a new box. */
  private boolean isAgain(@Nullable Object part) {
    return (value instanceof Number || value instanceof String || value instanceof Character)
        ? value.equals(part)
        : value == part;
  }

  private static Object[] values(@Nullable Object argument, int shape) {
    if (shape == PrintRule.LIST && argument instanceof List<?> list) {
      return list.toArray();
    }
    if (shape == PrintRule.OPTIONAL && argument instanceof Optional<?> optional) {
      return optional.isPresent() ? new Object[] {optional.get()} : new Object[0];
    }
    boolean absent =
        shape == 0
            || (shape == PrintRule.NULLABLE && argument == null)
            || (shape == PrintRule.FLAG && Boolean.FALSE.equals(argument));
    return absent ? new Object[0] : new Object[] {argument};
  }

  /**
   * Says what is wrong, after this value has proved unprintable: the innermost value that fits
   * nowhere is to blame.
   */
  IllegalArgumentException failure() {
    PrintedValue holder = null;
    PrintedValue culprit = this;
    for (PrintedValue inner = hopelessPart(); inner != null; inner = inner.hopelessPart()) {
      holder = culprit;
      culprit = inner;
    }
    String why =
        !culprit.refusal.isEmpty()
            ? culprit.refusal
            : culprit.inverse < 0
                ? "no production gives such a value there"
                : "no production can write these components so that they parse back, even with parentheses";
    return new IllegalArgumentException(
        "cannot print "
            + culprit.describe()
            + (holder == null || culprit.inverse >= 0
                ? ""
                : " as component " + holder.positionOf(culprit) + " of " + holder.describe())
            + ": "
            + why);
  }

  /** The first part that fitted nowhere. One that is null may not have been tried at all. */
  private @Nullable PrintedValue hopelessPart() {
    PrintedValue missing = null;
    for (PrintedValue keeper = this; keeper != null; keeper = keeper.twin) {
      for (PrintedValue[] values : keeper.parts) {
        for (PrintedValue part : values) {
          boolean fits = part == this;
          for (Goal goal = part.goals; goal != null; goal = goal.earlier) {
            fits |= goal.phrases.length > 0;
          }
          if (!fits && part.goals != null) {
            return part;
          }
          missing = missing == null && !fits && part.value == null ? part : missing;
        }
      }
    }
    return refusal.isEmpty() ? missing : null;
  }

  /** Counts from 1. */
  private int positionOf(PrintedValue part) {
    for (int i = 0; i < parts.length; i++) {
      if (Arrays.asList(parts[i]).contains(part)) {
        return i + 1;
      }
    }
    return requireNonNull(twin).positionOf(part);
  }

  private String describe() {
    return value == null || value instanceof Number || value instanceof Enum
        ? String.valueOf(value)
        : value instanceof String text
            ? Display.quoted(text)
            : "this " + value.getClass().getSimpleName();
  }
}
