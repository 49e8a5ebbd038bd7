package dev.prodigram.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A value at one place in a tree that is being printed, with what has been found out about it. */
final class Subject {
  final @Nullable Object value;

  /** The last token that could not spell one of its components, in words. */
  String refusal = "";

  private final List<Goal> goals = new ArrayList<>(2);

  /** An inverse may make new objects on each call, so its answer is kept. */
  private final Map<Integer, Subject[][]> parts = new TreeMap<>();

  Subject(@Nullable Object value) {
    this.value = value;
  }

  /** The goal of writing this value as a nonterminal, from a state. */
  Goal goal(int symbol, int state) {
    for (Goal goal : goals) {
      if (goal.symbol == symbol && goal.state == state) {
        return goal;
      }
    }
    Goal goal = new Goal(this, symbol, state);
    goals.add(goal);
    return goal;
  }

  /**
   * By component, the values that a rule would build this one from; null if it does not build it.
   */
  Subject @Nullable [][] parts(Form form, Printer printer) {
    if (form.inverse < 0) {
      return new Subject[][] {{this}};
    }
    Subject[][] known = parts.get(form.inverse);
    Object[] arguments = known == null ? printer.inverses.get(form.inverse).apply(value) : null;
    if (arguments != null) {
      known = new Subject[form.shapes.length][];
      for (int i = 0; i < known.length; i++) {
        Object[] values = values(arguments[i], form.shapes[i]);
        known[i] = new Subject[values.length];
        for (int n = 0; n < values.length; n++) {
          known[i][n] = isAgain(values[n]) ? this : new Subject(values[n]);
        }
      }
      parts.put(form.inverse, known);
    }
    return known;
  }

  /** A method such as {@code group(double value)} gives its argument back, perhaps in a new box. */
  private boolean isAgain(@Nullable Object part) {
    return (value instanceof Number || value instanceof String || value instanceof Character)
        ? value.equals(part)
        : value == part;
  }

  private static Object[] values(@Nullable Object argument, int shape) {
    if (shape == Form.LIST && argument instanceof List<?> list) {
      return list.toArray();
    }
    if (shape == Form.OPTIONAL && argument instanceof Optional<?> optional) {
      return optional.stream().toArray();
    }
    boolean absent =
        shape == 0
            || (shape == Form.NULLABLE && argument == null)
            || (shape == Form.FLAG && Boolean.FALSE.equals(argument));
    return absent ? new Object[0] : new Object[] {argument};
  }

  /**
   * Says what is wrong, after this value has proved unprintable: the innermost value that fits
   * nowhere is to blame.
   */
  IllegalArgumentException failure() {
    Subject culprit = this;
    for (Subject inner = this; inner != null; inner = inner.hopelessPart()) {
      culprit = inner;
    }
    Object value = culprit.value;
    String what =
        value == null || value instanceof Number || value instanceof Enum
            ? String.valueOf(value)
            : value instanceof String text
                ? Display.quoted(text)
                : "this " + value.getClass().getSimpleName();
    String why =
        culprit.parts.isEmpty()
            ? "no production gives such a value there"
            : "no production can write these components so that they parse back, even with parentheses";
    return new IllegalArgumentException(
        "cannot print " + what + ": " + (culprit.refusal.isEmpty() ? why : culprit.refusal));
  }

  private @Nullable Subject hopelessPart() {
    for (Subject[][] arguments : parts.values()) {
      for (Subject[] values : arguments) {
        for (Subject part : values) {
          if (part != this
              && !part.goals.isEmpty()
              && part.goals.stream().allMatch(goal -> goal.phrases.isEmpty())) {
            return part;
          }
        }
      }
    }
    return null;
  }
}
