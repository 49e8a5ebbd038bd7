package dev.prodigram.cli;

import dev.prodigram.cli.command.CheckCommand;
import dev.prodigram.cli.command.ExplainCommand;
import dev.prodigram.cli.command.ExportCommand;
import dev.prodigram.cli.command.GenerateCommand;
import dev.prodigram.cli.command.ImportCommand;
import dev.prodigram.cli.command.ParseCommand;
import dev.prodigram.cli.command.PlayCommand;
import dev.prodigram.cli.command.ReportCommand;
import dev.prodigram.cli.command.TokenizeCommand;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Terminal;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point, which hands the arguments to a subcommand and turns failures into words. */
@Command(
    name = "prodigram",
    description = "Tries a Prodigram grammar without a build.",
    mixinStandardHelpOptions = true,
    versionProvider = Prodigram.Version.class,
    scope = ScopeType.INHERIT)
public final class Prodigram {
  private Prodigram() {}

  /** Runs one command, and ends the process with its exit status. */
  public static void main(String[] arguments) {
    System.exit(run(Terminal.standard(), arguments));
  }

  /** Runs one command and returns its {@link ExitStatus}. */
  static int run(Terminal terminal, String... arguments) {
    int status;
    try {
      status = commands(terminal).execute(arguments);
    } catch (Error failure) {
      status = fail(terminal, failure);
    }
    if (terminal.out().checkError()) {
      terminal.report(Failures.line(Messages.outputCutShort()));
      return ExitStatus.UNUSABLE;
    }
    return status;
  }

  private static CommandLine commands(Terminal terminal) {
    // Settings reach only the subcommands that were added before them.
    return new CommandLine(new Prodigram())
        .addSubcommand(new ParseCommand(terminal))
        .addSubcommand(new TokenizeCommand(terminal))
        .addSubcommand(new GenerateCommand(terminal))
        .addSubcommand(new CheckCommand(terminal))
        .addSubcommand(new ImportCommand(terminal))
        .addSubcommand(new ExplainCommand(terminal))
        .addSubcommand(new ExportCommand(terminal))
        .addSubcommand(new ReportCommand(terminal))
        .addSubcommand(new PlayCommand(terminal))
        .setOut(terminal.out())
        .setErr(terminal.err())
        .setExpandAtFiles(false)
        .registerConverter(Charset.class, Prodigram::charset)
        .setParameterExceptionHandler((mistake, arguments) -> misuse(terminal, mistake))
        .setExecutionExceptionHandler((failure, command, parsed) -> fail(terminal, failure));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalCharsetNameException | UnsupportedCharsetException unknown) {
      throw new TypeConversionException(Messages.unknownCharset(name));
    }
  }

  private static int misuse(Terminal terminal, ParameterException mistake) {
    terminal.report(Failures.line(mistake.getMessage()));
    UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
    terminal.report(Messages.seeHelp(mistake.getCommandLine().getCommandSpec().qualifiedName()));
    return ExitStatus.UNUSABLE;
  }

  private static int fail(Terminal terminal, Throwable failure) {
    terminal.report(
        Failures.line(
            failure instanceof CommandException
                ? failure.getMessage()
                : Failures.describe(failure)));
    return ExitStatus.UNUSABLE;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Prodigram.class.getPackage().getImplementationVersion();
      return new String[] {"prodigram " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
