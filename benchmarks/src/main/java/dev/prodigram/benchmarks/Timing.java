package dev.prodigram.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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
public final class Timing implements Instrument {
  /** How long a workload runs by default. The times are those of one iteration. */
  public record Pace(
      int rounds, int iterations, int warmUpMilliseconds, int measuredMilliseconds) {}

  private final Pace pace;
  private final List<String> neededJvmOptions;
  private final List<Measurement> taken = new ArrayList<>();

  @Option(names = "--quick", description = "One short round: a rough figure in much less time.")
  private boolean quick;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "JVMs for each parser and input (default: up to 5).")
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

  /** Suits parses that take milliseconds. */
  public Timing() {
    this(new Pace(3, 4, 750, 400), List.of());
  }

  public Timing(Pace pace, List<String> neededJvmOptions) {
    this.pace = pace;
    this.neededJvmOptions = List.copyOf(neededJvmOptions);
  }

  /**
   * Parsers and inputs are passed on as text. If an input is a path, its last name heads its
   * column.
   */
  public List<Measurement> measure(Class<?> benchmark, Collection<?> parsers, List<?> inputs)
      throws RunnerException {
    return measure(benchmark, parsers, inputs, 1);
  }

  /** Times each parser on one thread, and on each number of threads up to {@code mostThreads}. */
  public List<Measurement> measure(
      Class<?> benchmark, Collection<?> parsers, List<?> inputs, int mostThreads)
      throws RunnerException {
    int total = rounds != null ? Math.max(1, rounds) : quick ? 1 : pace.rounds();
    List<Measurement> measurements = new ArrayList<>();
    for (int round = 1; round <= total; round++) {
      for (Object input : inputs) {
        String name = String.valueOf(input instanceof Path path ? path.getFileName() : input);
        System.err.println("round " + round + " of " + total + ": " + name);
        for (String parser : parsers.stream().map(Object::toString).toList()) {
          for (int threads = 1; threads <= mostThreads; threads++) {
            var options =
                options(benchmark).param("parser", parser).param("input", input.toString());
            RunResult result = new Runner(options.threads(threads).build()).runSingle();
            double allocated =
                requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
            measurements.add(
                new Measurement(
                    onThreads(parser, threads),
                    name,
                    result.getPrimaryResult().getScore(),
                    allocated));
          }
        }
      }
    }
    taken.addAll(measurements);
    return measurements;
  }

  /** The name under which a parser is reported when several threads run it at once. */
  public static String onThreads(String parser, int threads) {
    return threads == 1 ? parser : parser + " x" + threads;
  }

  @Override
  public Report report() {
    return new Report(taken);
  }

  private ChainedOptionsBuilder options(Class<?> benchmark) {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(benchmark.getName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.MILLISECONDS)
            .forks(1)
            .warmupIterations(pace.iterations())
            .warmupTime(TimeValue.milliseconds(pace.warmUpMilliseconds() / (quick ? 2 : 1)))
            .measurementIterations(pace.iterations())
            .measurementTime(TimeValue.milliseconds(pace.measuredMilliseconds() / (quick ? 3 : 1)))
            // A heap that neither grows nor takes its first page faults while the clock runs.
            .jvmArgsPrepend("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch")
            .jvmArgsAppend(
                Stream.concat(neededJvmOptions.stream(), jvmOptions.stream())
                    .toArray(String[]::new))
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
