package dev.prodigram.benchmarks;

import java.util.List;
import java.util.Locale;

/** A result beside the limit that it should keep. */
record Target(String measure, double result, Unit unit, Bound bound, double limit) {
  enum Unit {
    /** Prodigram's speed as a multiple of a peer's. These are the chart's bars. */
    SPEED("%.2fx"),
    FACTOR("%.2fx"),
    MILLISECONDS("%.1f ms");

    private final String pattern;

    Unit(String pattern) {
      this.pattern = pattern;
    }

    String format(double value) {
      return String.format(Locale.ROOT, pattern, value);
    }
  }

  enum Bound {
    AT_LEAST,
    ABOVE,
    AT_MOST,
    UNDER
  }

  boolean isMet() {
    return switch (bound) {
      case AT_LEAST -> result >= limit;
      case ABOVE -> result > limit;
      case AT_MOST -> result <= limit;
      case UNDER -> result < limit;
    };
  }

  static String table(List<Target> targets) {
    var table =
        new StringBuilder("| measure | result | target | met |\n| --- | ---: | --- | --- |\n");
    targets.forEach(target -> table.append(target.row()));
    return table.toString();
  }

  private String row() {
    String goal =
        bound.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + unit.format(limit);
    return "| "
        + String.join(" | ", measure, unit.format(result), goal, isMet() ? "yes" : "no")
        + " |\n";
  }
}
