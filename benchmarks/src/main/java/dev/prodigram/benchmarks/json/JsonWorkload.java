package dev.prodigram.benchmarks.json;

import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import dev.prodigram.samples.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run json}. */
@Command(name = "json", description = "Parses JSON files into the same records with each parser.")
public final class JsonWorkload implements Callable<Integer> {
  @Parameters(
      paramLabel = "PATH",
      defaultValue = "${sys:prodigram.shared}/corpora/json-bench",
      description = "JSON files in UTF-8, or folders of them (default: ${DEFAULT-VALUE}).")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--parsers",
      split = ",",
      paramLabel = "NAME",
      description = "Which of ${COMPLETION-CANDIDATES} to time (default: all).")
  private Set<Contender> contenders = EnumSet.allOf(Contender.class);

  @Mixin private final Timing timing = new Timing();

  JsonWorkload() {}

  @Override
  public Integer call() throws IOException, RunnerException {
    List<Path> files = new ArrayList<>();
    for (Path path : paths) {
      List<Path> found = jsonFiles(path);
      if (found.isEmpty()) {
        System.err.println("There is no JSON file at " + path + ". Name some files or a folder.");
        return ExitCode.USAGE;
      }
      files.addAll(found);
    }
    if (files.stream().map(Path::getFileName).distinct().count() < files.size()) {
      System.err.println("The files need different names, since those head the table's columns.");
      return ExitCode.USAGE;
    }
    for (Path file : files) {
      Optional<String> fault = disagreement(file, contenders);
      if (fault.isPresent()) {
        System.err.println(file + ": " + fault.get());
        return ExitCode.SOFTWARE;
      }
    }

    var report = new Report(timing.measure(JsonBenchmark.class, contenders, files));
    System.out.print(report.render(Contender.PRODIGRAM.toString()));
    return ExitCode.OK;
  }

  /** Says which parser, if any, fails on a file or builds another tree than Prodigram does. */
  static Optional<String> disagreement(Path file, Set<Contender> contenders) {
    Contender current = Contender.PRODIGRAM;
    try {
      String text = Files.readString(file);
      Json expected = current.parse(text);
      for (Contender contender : contenders) {
        current = contender;
        if (!contender.parse(text).equals(expected)) {
          return Optional.of(contender + " builds a different tree");
        }
      }
      return Optional.empty();
    } catch (Exception | StackOverflowError failure) {
      return Optional.of(current + " fails: " + failure);
    }
  }

  private static List<Path> jsonFiles(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.exists(path) ? List.of(path) : List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
  }
}
