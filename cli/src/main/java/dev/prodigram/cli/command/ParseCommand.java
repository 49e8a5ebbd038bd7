package dev.prodigram.cli.command;

import dev.prodigram.cli.compile.CompiledGrammar;
import dev.prodigram.cli.explain.Mode;
import dev.prodigram.cli.explain.TableParser;
import dev.prodigram.cli.explain.TableTooLargeException;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Progress;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.print.JsonPrinter;
import dev.prodigram.cli.print.TreePrinter;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.grammar.Grammar;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Source;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code prodigram parse}. */
@Command(
    name = "parse",
    description = "Compiles a grammar in memory and prints each file's tree.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:every file parses", "1:a file does not", "2:a bad grammar or call"})
public final class ParseCommand implements Callable<Integer> {
  private enum Format {
    TREE,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Terminal terminal;

  @Mixin private final InputFiles files = new InputFiles();

  @Option(
      names = "--max-errors",
      paramLabel = "N",
      description = "How many errors to report in a file.")
  private @Nullable Integer maxErrors;

  @Option(names = "--trace", description = "Show each token and production on standard error.")
  private boolean trace;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Format format = Format.TREE;

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "Run this table on tokens' names, as for a .y file: ${COMPLETION-CANDIDATES}.")
  private @Nullable Mode mode;

  public ParseCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    files.check();
    if (maxErrors != null && maxErrors < 1) {
      throw new CommandException(Messages.notPositive("--max-errors", maxErrors));
    }
    boolean runsTable = mode != null || YaccGrammar.isYacc(files.grammar.path());
    return files.forEach(terminal, format == Format.TREE, runsTable ? byTable() : byParser());
  }

  private InputFiles.Setup byParser() throws CommandException {
    CompiledGrammar compiled = files.grammar.compile(terminal);
    return () -> {
      Parser<?> parser = configure(compiled.newParser());
      return text -> parse(parser, text);
    };
  }

  private InputFiles.Setup byTable() throws CommandException {
    if (maxErrors != null || files.limitsDepth()) {
      throw new CommandException(YaccMessages.limitsOnTable());
    }
    Grammar rules = files.grammar.load(terminal).grammar().orElseThrow();
    try (var progress = new Progress(terminal)) {
      var parser = new TableParser(rules, mode == null ? Mode.PRODIGRAM : mode, progress::show);
      return () -> text -> print(parser.parse(text, trace ? terminal::report : step -> {}), text);
    } catch (TableTooLargeException refusal) {
      throw new CommandException(String.valueOf(refusal.getMessage()));
    }
  }

  private Parser<?> configure(Parser<?> plain) {
    Parser<?> parser = files.limit(plain);
    parser = maxErrors == null ? parser : parser.withMaxErrors(maxErrors);
    return trace ? parser.withListener(ParseListener.trace(terminal.err())) : parser;
  }

  private int parse(Parser<?> parser, Source text) {
    terminal.out().flush();
    Recovery<?> result = parser.recover(text);
    terminal.err().flush();
    result.errors().forEach(error -> terminal.report(Messages.rejection(error)));
    return result.errors().isEmpty()
        ? print(result.value().orElse(null), text)
        : ExitStatus.REJECTED;
  }

  private int print(@Nullable Object value, Source text) {
    try {
      switch (format) {
        case TREE -> TreePrinter.print(value, terminal.out());
        case JSON -> JsonPrinter.print(value, terminal.out());
      }
      return ExitStatus.OK;
    } catch (ReflectiveOperationException | RuntimeException | Error failure) {
      // Accessors and toString methods are the grammar's own code.
      terminal.report(Failures.line(Messages.cannotPrint(text.name(), failure)));
      return ExitStatus.UNUSABLE;
    }
  }
}
