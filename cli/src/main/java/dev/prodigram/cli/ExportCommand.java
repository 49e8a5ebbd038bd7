package dev.prodigram.cli;

import dev.prodigram.cli.export.Export;
import dev.prodigram.processor.lr.TooLargeException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code prodigram export}. */
@Command(
    name = "export",
    description = "Writes a grammar for another tool, and says what that cannot express.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:the grammar was written", "2:a bad grammar or call"})
final class ExportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final RulesArgument grammar = new RulesArgument();

  @Option(
      names = "--format",
      required = true,
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Export.Format format = Export.Format.EBNF;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. By default, standard output.")
  private @Nullable Path output;

  ExportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    LoadedGrammar loaded = grammar.load(terminal);
    Export export;
    try {
      export = Export.of(loaded.name(), loaded.grammar().orElseThrow(), format);
    } catch (TooLargeException refusal) {
      throw new CommandException(String.valueOf(refusal.getMessage()));
    }
    write(export.text());
    export.notes().forEach(note -> terminal.report(Messages.line(note)));
    return ExitStatus.OK;
  }

  private void write(String text) throws CommandException {
    if (output == null) {
      terminal.out().print(text);
      return;
    }
    try {
      if (grammar.isIn(output)) {
        throw new CommandException(YaccMessages.overwritesGrammar(output));
      }
      Files.createDirectories(
          Objects.requireNonNullElse(output.toAbsolutePath().getParent(), output));
      Files.writeString(output, text);
    } catch (IOException failure) {
      throw new CommandException(YaccMessages.unwritable(output, failure));
    }
  }
}
