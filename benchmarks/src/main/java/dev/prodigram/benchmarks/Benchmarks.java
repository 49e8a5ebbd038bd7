package dev.prodigram.benchmarks;

import static java.util.Objects.requireNonNull;

import dev.prodigram.benchmarks.build.BuildWorkload;
import dev.prodigram.benchmarks.cold.ColdWorkload;
import dev.prodigram.benchmarks.grammars.GrammarsWorkload;
import dev.prodigram.benchmarks.java.JavaWorkload;
import dev.prodigram.benchmarks.java.RecoveryWorkload;
import dev.prodigram.benchmarks.json.JsonWorkload;
import dev.prodigram.benchmarks.json.ThreadsWorkload;
import dev.prodigram.benchmarks.nesting.NestingWorkload;
import dev.prodigram.benchmarks.serving.ServingWorkload;
import dev.prodigram.benchmarks.sql.SqlWorkload;
import dev.prodigram.benchmarks.toml.TomlWorkload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point of {@code benchmarks/run}, which picks a workload by its name. */
@Command(
    name = "benchmarks/run",
    description = "Times Prodigram beside its peers. With no workload, runs all that have targets.",
    synopsisSubcommandLabel = "[WORKLOAD]",
    commandListHeading = "Workloads:%n",
    subcommands = {
      JsonWorkload.class,
      JavaWorkload.class,
      RecoveryWorkload.class,
      ServingWorkload.class,
      TomlWorkload.class,
      SqlWorkload.class,
      ColdWorkload.class,
      ThreadsWorkload.class,
      BuildWorkload.class,
      NestingWorkload.class,
      GrammarsWorkload.class
    })
public final class Benchmarks implements Callable<Integer> {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--quick", description = "With no workload: rough figures in much less time.")
  private boolean quick;

  @Option(
      names = "--chart",
      paramLabel = "FILE",
      description = "With no workload: write an SVG chart of the speeds.")
  private @Nullable Path chart;

  @Spec private @Nullable CommandSpec command;

  private Benchmarks() {}

  @Override
  public Integer call() throws IOException {
    return Suite.run(requireNonNull(command).commandLine(), quick, chart);
  }

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionStrategy(Benchmarks::execute)
            .execute(arguments));
  }

  private static int execute(ParseResult line) {
    if (line.hasSubcommand()
        && (line.hasMatchedOption("--quick") || line.hasMatchedOption("--chart"))) {
      throw new ParameterException(
          line.commandSpec().commandLine(),
          "Put a workload's options after its name. --chart needs a run with no workload.");
    }
    return new RunLast().execute(line);
  }
}
