package dev.prodigram.benchmarks.toml;

import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code benchmarks/run toml}. */
@Command(name = "toml", description = "Parses small TOML files and a large one with each parser.")
public final class TomlWorkload implements Callable<Integer> {
  @Parameters(
      paramLabel = "FOLDER",
      defaultValue = "${sys:prodigram.shared}/corpora/toml-test/valid",
      description = "The small files (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of("");

  @Option(
      names = "--parsers",
      split = ",",
      paramLabel = "NAME",
      description = "Which of ${COMPLETION-CANDIDATES} to time (default: all).")
  private Set<Contender> contenders = EnumSet.allOf(Contender.class);

  @Mixin private final Timing timing = new Timing(new Timing.Pace(2, 3, 1_600, 400), List.of());

  TomlWorkload() {}

  @Override
  public Integer call() throws IOException, RunnerException {
    List<String> all = Files.isDirectory(folder) ? Documents.read(folder) : List.of();
    List<String> agreed = all.stream().filter(Documents::allAgree).toList();
    if (agreed.isEmpty()) {
      System.err.println("There is no TOML file in " + folder + " that all the parsers accept.");
      return ExitCode.USAGE;
    }
    String lockFile = LockFile.generate();
    if (!Documents.allAgree(lockFile)) {
      System.err.println("The parsers do not agree on the lock file.");
      return ExitCode.SOFTWARE;
    }
    // The measured JVMs read copies, so that none of them has run another parser.
    Path target = Path.of(System.getProperty("prodigram.root", "."), "benchmarks/target");
    Path work = Files.createTempDirectory(Files.createDirectories(target), "toml");
    List<Path> inputs =
        List.of(
            write(work.resolve("small files"), agreed),
            write(work.resolve("lock file"), List.of(lockFile)));

    var report = new Report(timing.measure(TomlBenchmark.class, contenders, inputs));
    System.out.printf(
        Locale.ROOT,
        "One parse is the %d of %d small files that all agree on, or a lock file of %d KB.%n%n",
        agreed.size(),
        all.size(),
        lockFile.length() / 1000);
    System.out.print(report.render(Contender.PRODIGRAM.toString()));
    return ExitCode.OK;
  }

  private static Path write(Path folder, List<String> texts) throws IOException {
    Files.createDirectory(folder);
    for (int i = 0; i < texts.size(); i++) {
      Files.writeString(folder.resolve(i + ".toml"), texts.get(i));
    }
    return folder;
  }
}
