package dev.prodigram.cli.command;

import dev.prodigram.cli.explain.RejectedException;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Input;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.text.VisibleText;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The grammar and texts that a command is given, and the loop over the texts. */
final class InputFiles {
  /** Does a command's work on one text, and returns its {@link ExitStatus}. */
  interface Work {
    int on(Source text) throws RejectedException;
  }

  /** Gives each file its own work. A failure here ends the command. */
  interface Setup {
    Work next() throws CommandException;
  }

  // Here, since picocli wants the positions of a mixin to begin at 0.
  @Mixin final GrammarArgument grammar = new GrammarArgument();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file to read, or - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The files' encoding. By default UTF-8, or what a byte-order mark says.")
  private @Nullable Charset charset;

  @Option(names = "--max-depth", paramLabel = "N", description = "How deeply an input may nest.")
  private @Nullable Integer maxDepth;

  /** Refuses a bad call, before time is spent on the grammar. */
  void check() throws CommandException {
    if (maxDepth != null && maxDepth < 1) {
      throw new CommandException(Messages.notPositive("--max-depth", maxDepth));
    }
    if (Collections.frequency(paths, Input.STANDARD) > 1) {
      throw new CommandException(Messages.standardInputTwice());
    }
  }

  boolean limitsDepth() {
    return maxDepth != null;
  }

  Parser<?> limit(Parser<?> parser) {
    return maxDepth == null ? parser : parser.withMaxDepth(maxDepth);
  }

  /** Goes through every file, even after one fails, and returns the worst status. */
  int forEach(Terminal terminal, boolean withHeadings, Setup setup) throws CommandException {
    int status = ExitStatus.OK;
    for (Path path : paths) {
      Input file = new Input(path, charset, terminal.in());
      Work work = setup.next();
      if (withHeadings && paths.size() > 1) {
        terminal.out().println("==> " + VisibleText.of(file.name()) + " <==");
      }
      status = Math.max(status, attempt(work, file, terminal));
    }
    return status;
  }

  private static int attempt(Work work, Input file, Terminal terminal) {
    try {
      return work.on(file.read());
    } catch (CommandException unreadable) {
      terminal.report(Failures.line(unreadable.getMessage()));
      return ExitStatus.UNUSABLE;
    } catch (ParseException rejection) {
      terminal.report(Messages.rejection(rejection));
    } catch (RejectedException rejection) {
      terminal.report(VisibleText.of(String.valueOf(rejection.getMessage())));
    } catch (RuntimeException | Error failure) {
      terminal.report(Failures.line(Messages.cannotParse(file.name(), failure)));
    }
    return ExitStatus.REJECTED;
  }
}
