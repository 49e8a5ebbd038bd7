package dev.prodigram.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Tables of measurements, in Markdown. Each cell comes from the median over the rounds. */
public final class Report {
  private final List<Measurement> measurements;
  private final List<String> parsers;
  private final List<String> inputs;

  public Report(List<Measurement> measurements) {
    this.measurements = List.copyOf(measurements);
    this.parsers = measurements.stream().map(Measurement::parser).distinct().toList();
    this.inputs = measurements.stream().map(Measurement::input).distinct().toList();
  }

  /** Times, the speed of {@code subject} against the others if it was measured, and allocation. */
  public String render(String subject) {
    List<String> tables = new ArrayList<>();
    tables.add(table("Milliseconds per parse", parsers, this::time));
    List<String> peers = parsers.stream().filter(parser -> !parser.equals(subject)).toList();
    if (parsers.contains(subject) && !peers.isEmpty()) {
      tables.add(
          table(
              "Speed of " + subject + " as a multiple of each peer's (above 1 is faster)",
              peers,
              (peer, input) -> time(peer, input) / time(subject, input)));
    }
    tables.add(
        table(
            "Megabytes allocated per parse",
            parsers,
            (parser, input) -> median(parser, input, Measurement::allocatedBytes) / 1e6));
    return String.join("\n", tables);
  }

  /** One table, with a figure that is worked out from each input and its milliseconds. */
  public String render(String title, ToDoubleBiFunction<String, Double> figure) {
    return table(
        title, parsers, (parser, input) -> figure.applyAsDouble(input, time(parser, input)));
  }

  public List<String> inputs() {
    return inputs;
  }

  /** The speed of {@code subject} as a multiple of {@code peer}'s, on one input. */
  public double speed(String subject, String peer, String input) {
    return time(peer, input) / time(subject, input);
  }

  /** The geometric mean of that over the inputs. */
  public double speed(String subject, String peer) {
    return geometricMean(input -> speed(subject, peer, input));
  }

  /** The bytes that {@code subject} allocates as a multiple of {@code peer}'s. */
  double allocation(String subject, String peer) {
    return geometricMean(
        input ->
            median(subject, input, Measurement::allocatedBytes)
                / median(peer, input, Measurement::allocatedBytes));
  }

  private double geometricMean(ToDoubleFunction<String> figure) {
    return Math.exp(inputs.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }

  private String table(String title, List<String> rows, ToDoubleBiFunction<String, String> cell) {
    List<String> headings = new ArrayList<>(inputs);
    headings.add("geometric mean");
    var table = new StringBuilder(title + "\n\n");
    table.append(row("parser", headings, headings));
    table.append(row("---", Collections.nCopies(headings.size(), "---:"), headings));
    for (String parser : rows) {
      List<Double> values = new ArrayList<>();
      inputs.forEach(input -> values.add(cell.applyAsDouble(parser, input)));
      values.add(Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow()));
      List<String> cells =
          values.stream().map(value -> String.format(Locale.ROOT, "%.2f", value)).toList();
      table.append(row(parser, cells, headings));
    }
    return table.toString();
  }

  private static String row(String name, List<String> cells, List<String> headings) {
    var row = new StringJoiner(" | ", "| ", " |\n").add(String.format("%-12s", name));
    for (int i = 0; i < cells.size(); i++) {
      row.add(
          " ".repeat(Math.max(0, headings.get(i).length() - cells.get(i).length())) + cells.get(i));
    }
    return row.toString();
  }

  public double time(String parser, String input) {
    return median(parser, input, Measurement::milliseconds);
  }

  private double median(String parser, String input, ToDoubleFunction<Measurement> figure) {
    double[] sorted =
        measurements.stream()
            .filter(one -> one.parser().equals(parser) && one.input().equals(input))
            .mapToDouble(figure)
            .sorted()
            .toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
