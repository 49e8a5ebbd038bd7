package dev.prodigram.benchmarks.nesting;

import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run nesting}. */
@Command(name = "nesting", description = "Parses Java and SQL that nest 10, 100 and 1,000 deep.")
public final class NestingWorkload implements Callable<Integer> {
  @Option(
      names = "--shapes",
      split = ",",
      paramLabel = "NAME",
      description = "Which of ${COMPLETION-CANDIDATES} to time (default: all).")
  private Set<Shape> shapes = EnumSet.allOf(Shape.class);

  @Mixin private final Timing timing = new Timing(new Timing.Pace(3, 3, 1_200, 300), List.of());

  NestingWorkload() {}

  @Override
  public Integer call() throws RunnerException {

    var report =
        new Report(timing.measure(NestingBenchmark.class, shapes, List.of(10, 100, 1_000)));
    System.out.print(
        report.render(
            "Microseconds per level, by depth (linear time does not rise along a row)",
            (depth, milliseconds) -> milliseconds * 1_000 / Integer.parseInt(depth)));
    return ExitCode.OK;
  }
}
