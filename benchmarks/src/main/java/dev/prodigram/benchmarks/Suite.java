package dev.prodigram.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** {@code benchmarks/run} with no workload: all those that have targets, and then one table. */
final class Suite {
  private record Step(
      String workload, List<String> arguments, Function<Report, List<Target>> targets) {}

  private Suite() {}

  /** A workload that fails costs only its own rows, and makes the exit status say so. */
  static int run(CommandLine benchmarks, boolean quick, @Nullable Path chart) throws IOException {

    List<Step> steps =
        List.of(
            new Step("json", List.of(), Targets::json),
            new Step("java", List.of("--no-build-time"), Targets::java),
            new Step("toml", List.of(), Targets::toml),
            new Step("sql", List.of(), Targets::sql),
            new Step("cold", List.of(), Targets::cold),
            new Step("threads", List.of(), Targets::threads),
            new Step("build", List.of(), Targets::build));
    List<Target> targets = new ArrayList<>();
    List<String> failed = new ArrayList<>();
    for (Step step : steps) {
      System.out.println("## " + step.workload() + "\n");
      CommandLine workload = requireNonNull(benchmarks.getSubcommands().get(step.workload()));
      List<String> arguments = new ArrayList<>(step.arguments());
      if (quick) {
        arguments.add("--quick");
      }
      if (workload.execute(arguments.toArray(String[]::new)) == ExitCode.OK) {
        targets.addAll(step.targets().apply(instrumentOf(workload).report()));
      } else {
        failed.add(step.workload());
      }
      System.out.println();
    }
    System.out.print("## Targets\n\n" + Target.table(targets));
    if (chart != null) {
      Files.writeString(chart, Chart.svg(targets));
    }
    if (!failed.isEmpty()) {
      System.err.println("The table lacks the workloads that failed: " + String.join(", ", failed));
      return ExitCode.SOFTWARE;
    }
    return ExitCode.OK;
  }

  private static Instrument instrumentOf(CommandLine workload) {
    return workload.getMixins().values().stream()
        .filter(Instrument.class::isInstance)
        .map(Instrument.class::cast)
        .findFirst()
        .orElseThrow();
  }
}
