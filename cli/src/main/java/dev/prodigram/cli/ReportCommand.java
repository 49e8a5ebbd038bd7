package dev.prodigram.cli;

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
final class ReportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();
  @Mixin private final OutputOption output = new OutputOption();

  ReportCommand(Terminal terminal) {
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
