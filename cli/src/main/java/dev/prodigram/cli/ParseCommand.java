package dev.prodigram.cli;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code prodigram parse}. */
@Command(
    name = "parse",
    description = "Compiles a grammar in memory and prints each file's tree.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:every file parses", "1:a file does not", "2:a bad grammar or call"})
final class ParseCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();
  @Mixin private final InputOptions reading = new InputOptions();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file to read, or - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--max-depth", paramLabel = "N", description = "How deeply an input may nest.")
  private @Nullable Integer maxDepth;

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      description = "How many errors to report in a file.")
  private @Nullable Integer maxErrors;

  @Option(names = "--trace", description = "Show each token and production on standard error.")
  private boolean trace;

  ParseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    if (maxDepth != null && maxDepth < 1) {
      throw new CommandException(Messages.notPositive("--max-depth", maxDepth));
    }
    if (maxErrors != null && maxErrors < 1) {
      throw new CommandException(Messages.notPositive("--max-errors", maxErrors));
    }
    List<Input> files = reading.inputs(paths, terminal);
    CompiledGrammar compiled = grammar.compile(terminal);
    int status = ExitStatus.OK;
    for (Input file : files) {
      Parser<?> parser = configure(compiled.newParser());
      if (files.size() > 1) {
        terminal.out().println("==> " + VisibleText.of(file.name()) + " <==");
      }
      status = Math.max(status, parse(parser, file));
    }
    return status;
  }

  private Parser<?> configure(Parser<?> plain) {
    Parser<?> parser = maxDepth == null ? plain : plain.withMaxDepth(maxDepth);
    parser = maxErrors == null ? parser : parser.withMaxErrors(maxErrors);
    return trace ? parser.withListener(ParseListener.trace(terminal.err())) : parser;
  }

  private int parse(Parser<?> parser, Input file) {
    Recovery<?> result;
    try {
      terminal.out().flush();
      result = parser.recover(file.read());
      terminal.err().flush();
    } catch (CommandException unreadable) {
      terminal.report(Messages.line(unreadable.getMessage()));
      return ExitStatus.UNUSABLE;
    } catch (ParseException rejection) {
      terminal.report(Messages.rejection(rejection));
      return ExitStatus.REJECTED;
    } catch (RuntimeException | Error failure) {
      terminal.report(Messages.line(Messages.cannotParse(file.name(), failure)));
      return ExitStatus.REJECTED;
    }
    if (!result.errors().isEmpty()) {
      result.errors().forEach(error -> terminal.report(Messages.rejection(error)));
      return ExitStatus.REJECTED;
    }
    try {
      TreePrinter.print(result.value().orElse(null), terminal.out());
      return ExitStatus.OK;
    } catch (ReflectiveOperationException | RuntimeException | Error failure) {
      // Accessors and toString methods are the grammar's own code.
      terminal.report(Messages.line(Messages.cannotPrint(file.name(), failure)));
      return ExitStatus.UNUSABLE;
    }
  }
}
