package dev.prodigram.cli.command;

import dev.prodigram.cli.export.Export;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.processor.grammar.Semantics;
import dev.prodigram.processor.lr.TooLargeException;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code prodigram export}. */
@Command(
    name = "export",
    description = "Writes a grammar for another tool, and says what that cannot express.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:the grammar was written", "2:a bad grammar or call"})
public final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Export.Format format = Export.Format.EBNF;

  @Mixin private final OutputOption output = new OutputOption();

  public ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    LoadedGrammar loaded = grammar.load(terminal);
    Export export;
    try {
      export =
          Export.of(
              loaded.name(),
              loaded.grammar().orElseThrow(),
              loaded.semantics().map(Semantics::forks).orElse(Map.of()),
              format);
    } catch (TooLargeException refusal) {
      throw new CommandException(String.valueOf(refusal.getMessage()));
    }
    output.write(export.text(), grammar, terminal);
    export.notes().forEach(note -> terminal.report(Failures.line(note)));
    return ExitStatus.OK;
  }
}
