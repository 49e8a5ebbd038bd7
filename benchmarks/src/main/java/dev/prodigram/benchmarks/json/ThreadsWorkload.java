package dev.prodigram.benchmarks.json;

import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run threads}. */
@Command(name = "threads", description = "Measures the gain from parsing JSON on a second thread.")
public final class ThreadsWorkload implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      defaultValue = "${sys:prodigram.shared}/corpora/json-bench/citm_catalog.json",
      description = "A JSON file in UTF-8 (default: ${DEFAULT-VALUE}).")
  private Path file = Path.of("");

  @Mixin private final Timing timing = new Timing(new Timing.Pace(5, 3, 1_000, 500), List.of());

  ThreadsWorkload() {}

  @Override
  public Integer call() throws RunnerException {
    if (!Files.isRegularFile(file)) {
      System.err.println("There is no file at " + file + ". Name a JSON file.");
      return ExitCode.USAGE;
    }
    Set<Contender> contenders = EnumSet.of(Contender.PRODIGRAM, Contender.HANDWRITTEN);
    Optional<String> fault = JsonWorkload.disagreement(file, contenders);
    if (fault.isPresent()) {
      System.err.println(file + ": " + fault.get());
      return ExitCode.SOFTWARE;
    }
    List<String> names = contenders.stream().map(Contender::toString).toList();
    var report = new Report(timing.measure(JsonBenchmark.class, names, List.of(file), 2));
    System.out.println("| parser | parses a second, one thread | two threads | gain |");
    System.out.println("| --- | ---: | ---: | ---: |");
    String input = report.inputs().get(0);
    for (String name : names) {
      double one = 1000 / report.time(name, input);
      double two = 2 * 1000 / report.time(Timing.onThreads(name, 2), input);
      System.out.printf(Locale.ROOT, "| %s | %.0f | %.0f | %.2f |%n", name, one, two, two / one);
    }
    return ExitCode.OK;
  }
}
