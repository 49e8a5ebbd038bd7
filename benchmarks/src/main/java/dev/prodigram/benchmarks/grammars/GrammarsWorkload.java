package dev.prodigram.benchmarks.grammars;

import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.lr.TooLargeException;
import dev.prodigram.runtime.ParseException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run grammars}. */
@Command(name = "grammars", description = "Checks Yacc grammars with Prodigram and with Bison.")
public final class GrammarsWorkload implements Callable<Integer> {
  @Parameters(paramLabel = "FOLDER", description = "A folder of .y, .yy or .ypp files.")
  private Path folder = Path.of("");

  @Option(names = "--bison", description = "The command (default: ${DEFAULT-VALUE}).")
  private String bison = "bison";

  @Option(
      names = "--rounds",
      description = "Runs to warm up, and to take the median of (default: ${DEFAULT-VALUE}).")
  private int rounds = 5;

  @Option(
      names = "--limit",
      paramLabel = "SECONDS",
      description = "When to stop Bison on one grammar (default: ${DEFAULT-VALUE}).")
  private int limit = 120;

  @Option(
      names = "--random",
      paramLabel = "N",
      description = "Also count ambiguities in N random grammars (default: ${DEFAULT-VALUE}).")
  private int random = 0;

  GrammarsWorkload() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Path> files = yaccFiles();
    if (files.isEmpty() && random == 0) {
      System.err.println("There is no Yacc file in " + folder + ". Name a folder that has some.");
      return ExitCode.USAGE;
    }
    if (rounds < 1 || limit < 1 || random < 0) {
      System.err.println("--rounds and --limit must be positive, and --random not negative.");
      return ExitCode.USAGE;
    }
    Path scratch = Files.createTempDirectory("prodigram-grammars");
    try {
      Comparison comparison =
          new Comparison(
              new ProdigramChecker(),
              new Bison(bison, scratch, Duration.ofSeconds(limit)),
              rounds,
              new PrintWriter(System.out, true, StandardCharsets.UTF_8));
      if (!files.isEmpty()) {
        comparison.ofFiles(files);
      }
      if (random > 0) {
        comparison.ofRandomGrammars(random, scratch);
      }
      return ExitCode.OK;
    } catch (IOException | ParseException | TooLargeException failure) {
      System.err.println(failure.getMessage());
      return ExitCode.SOFTWARE;
    } finally {
      try (Stream<Path> written = Files.walk(scratch)) {
        for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }

  private List<Path> yaccFiles() throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(YaccGrammar::isYacc).sorted().toList();
    }
  }
}
