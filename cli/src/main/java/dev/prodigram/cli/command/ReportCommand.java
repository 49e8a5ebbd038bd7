package dev.prodigram.cli.command;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.processor.declaration.Declarations;
import dev.prodigram.processor.report.ReportPage;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code prodigram report}. */
@Command(
    name = "report",
    description = "Writes an HTML page with a Java grammar's diagrams, tokens and precedence.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:the page was written", "2:a bad grammar or call"})
public final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();
  @Mixin private final OutputOption output = new OutputOption();

  public ReportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    LoadedGrammar loaded = grammar.load(terminal);
    Declarations declarations =
        loaded.declarations().orElseThrow(() -> new CommandException(YaccMessages.NO_REPORT));
    output.write(ReportPage.write(declarations, loaded.grammar().orElseThrow()), grammar, terminal);
    return ExitStatus.OK;
  }
}
