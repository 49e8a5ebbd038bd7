package dev.prodigram.cli.explain;

import dev.prodigram.processor.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Prints a table in columns or, if it is too wide for that, as a list of its filled cells. */
final class Grid {
  private static final int MAX_COLUMNS = 24;

  private Grid() {}

  /** One row. Its cells are made only when needed, since a table can have millions. */
  record Row(String heading, Supplier<Map<Symbol, String>> cells) {}

  static void print(List<? extends Symbol> columns, List<Row> rows, Consumer<String> out) {
    if (columns.size() > MAX_COLUMNS) {
      for (Row row : rows) {
        out.accept("  " + row.heading());
        row.cells()
            .get()
            .forEach((column, cell) -> out.accept("    " + Notation.of(column) + "  " + cell));
      }
      return;
    }
    List<List<String>> lines = new ArrayList<>();
    lines.add(Stream.concat(Stream.of(""), columns.stream().map(Notation::of)).toList());
    for (Row row : rows) {
      Map<Symbol, String> cells = row.cells().get();
      lines.add(
          Stream.concat(
                  Stream.of(row.heading()), columns.stream().map(it -> cells.getOrDefault(it, "")))
              .toList());
    }
    int[] widths = new int[columns.size() + 1];
    lines.forEach(line -> Arrays.setAll(widths, at -> Math.max(widths[at], line.get(at).length())));
    for (List<String> line : lines) {
      StringBuilder text = new StringBuilder();
      for (int at = 0; at < widths.length; at++) {
        text.append("  ")
            .append(line.get(at))
            .append(" ".repeat(widths[at] - line.get(at).length()));
      }
      out.accept(text.toString().stripTrailing());
    }
  }
}
