package dev.prodigram.benchmarks.java;

import dev.prodigram.benchmarks.JdkSources;
import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run java}. */
@Command(
    name = "java",
    description = "Parses a module of the JDK with each parser, and times the Java sample's build.")
public final class JavaWorkload implements Callable<Integer> {
  @Mixin private final JdkSources jdk = new JdkSources();

  @Option(
      names = "--module",
      paramLabel = "NAME",
      description = "The module to parse (default: ${DEFAULT-VALUE}).")
  private String module = "java.base";

  @Option(
      names = "--parsers",
      split = ",",
      paramLabel = "NAME",
      description = "Which of ${COMPLETION-CANDIDATES} to time (default: all).")
  private Set<Contender> contenders = EnumSet.allOf(Contender.class);

  @Option(names = "--no-build-time", description = "Do not time the sample's build.")
  private boolean noBuildTime;

  // One pass over java.base takes up to several seconds.
  @Mixin
  private final Timing timing =
      new Timing(new Timing.Pace(2, 1, 5_000, 3_000), JavacReading.JVM_OPTIONS);

  JavaWorkload() {}

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    if (jdk.reportMissing()) {
      return ExitCode.USAGE;
    }
    Path input = jdk.archive().resolve(module);
    int files = SourceFile.allIn(input).size();
    if (files == 0) {
      System.err.println(jdk.archive() + " has no Java file in a module called " + module + ".");
      return ExitCode.USAGE;
    }

    var report = new Report(timing.measure(JavaBenchmark.class, contenders, List.of(input)));
    System.out.println("One parse is all " + files + " files of " + module + ".\n");
    System.out.println(report.render(Contender.PRODIGRAM.toString()));
    if (!noBuildTime) {
      System.out.print(
          BuildTime.measure(Path.of(System.getProperty("prodigram.root", "."))).render());
    }
    return ExitCode.OK;
  }
}
