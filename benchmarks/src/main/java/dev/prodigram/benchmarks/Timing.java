package dev.prodigram.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import picocli.CommandLine.Option;

/**
 * Runs a JMH benchmark that has the parameters {@code parser} and {@code input}.
 *
 * <p>A round gives each pair a fresh JVM. The parsers take turns within a round, so that a busy
 * spell on the machine does not fall on one of them alone.
 */
public final class Timing {
  private static final int DEFAULT_ROUNDS = 3;
  private static final int ITERATIONS = 4;

  @Option(
      names = "--quick",
      description = "One short round: a rough figure in a fifth of the time.")
  private boolean quick;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "JVMs for each parser and input (default: " + DEFAULT_ROUNDS + ").")
  private @Nullable Integer rounds;

  @Option(
      names = "--profiler",
      paramLabel = "NAME[:OPTIONS]",
      description = "A JMH profiler to add, such as stack or jfr. Shows JMH's own output.")
  private List<String> profilers = new ArrayList<>();

  @Option(
      names = "--jvm-option",
      paramLabel = "OPTION",
      description = "An option for the measured JVMs. Shows JMH's own output.")
  private List<String> jvmOptions = new ArrayList<>();

  public List<Measurement> measure(Class<?> benchmark, List<String> parsers, List<Path> inputs)
      throws RunnerException {
    int total = rounds != null ? Math.max(1, rounds) : quick ? 1 : DEFAULT_ROUNDS;
    List<Measurement> measurements = new ArrayList<>();
    for (int round = 1; round <= total; round++) {
      for (Path input : inputs) {
        String name = String.valueOf(input.getFileName());
        System.err.println("round " + round + " of " + total + ": " + name);
        for (String parser : parsers) {
          var options = options(benchmark).param("parser", parser).param("input", input.toString());
          RunResult result = new Runner(options.build()).runSingle();
          double allocated =
              requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
          measurements.add(
              new Measurement(parser, name, result.getPrimaryResult().getScore(), allocated));
        }
      }
    }
    return measurements;
  }

  private ChainedOptionsBuilder options(Class<?> benchmark) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(ITERATIONS)
            .warmupTime(TimeValue.milliseconds(quick ? 300 : 600))
            .measurementIterations(ITERATIONS)
            .measurementTime(TimeValue.milliseconds(quick ? 150 : 400))
            // A heap that neither grows nor takes its first page faults while the clock runs.
            .jvmArgsPrepend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
            .jvmArgsAppend(jvmOptions.toArray(String[]::new))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(
                profilers.isEmpty() && jvmOptions.isEmpty()
                    ? VerboseMode.SILENT
                    : VerboseMode.NORMAL);
    for (String profiler : profilers) {
      String[] parts = profiler.split(":", 2);
      options.addProfiler(parts[0], parts.length > 1 ? parts[1] : "");
    }
    return options;
  }
}
