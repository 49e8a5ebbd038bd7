package dev.prodigram.benchmarks;

import dev.prodigram.benchmarks.grammars.GrammarsWorkload;
import dev.prodigram.benchmarks.java.JavaWorkload;
import dev.prodigram.benchmarks.json.JsonWorkload;
import dev.prodigram.benchmarks.nesting.NestingWorkload;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The entry point of {@code benchmarks/run}, which picks a workload by its name. */
@Command(
    name = "benchmarks/run",
    description = "Times Prodigram beside its peers.",
    synopsisSubcommandLabel = "WORKLOAD",
    commandListHeading = "Workloads:%n",
    subcommands = {
      JsonWorkload.class,
      JavaWorkload.class,
      NestingWorkload.class,
      GrammarsWorkload.class
    })
public final class Benchmarks {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(arguments));
  }
}
