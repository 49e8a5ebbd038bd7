package dev.prodigram.benchmarks.java;

import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import java.io.IOException;
import java.nio.file.Files;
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
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run java}. */
@Command(
    name = "java",
    description = "Parses a module of the JDK with each parser, and times the Java sample's build.")
public final class JavaWorkload implements Callable<Integer> {
  @Parameters(
      paramLabel = "ZIP",
      defaultValue = "${env:HOME}/.cache/prodigram/jdk-17-src.zip",
      description = "The src.zip of JDK 17 (default: ${DEFAULT-VALUE}, where .ci/run puts it).")
  private Path archive = Path.of("");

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
    if (!Files.isRegularFile(archive)) {
      System.err.println(
          "There is no file at "
              + archive
              + ". Name the src.zip of JDK 17, which Debian has in openjdk-17-source.");
      return ExitCode.USAGE;
    }
    Path input = archive.resolve(module);
    int files = SourceFile.allIn(input).size();
    if (files == 0) {
      System.err.println(archive + " has no Java file in a module called " + module + ".");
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
