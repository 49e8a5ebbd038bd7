package dev.prodigram.cli.command;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Terminal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command puts the text that it makes from a grammar. */
final class OutputOption {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The file to write. By default, standard output.")
  private @Nullable Path file;

  void write(String text, GrammarArgument grammar, Terminal terminal) throws CommandException {
    if (file == null) {
      terminal.out().print(text);
      return;
    }
    try {
      if (Files.exists(file) && Files.isSameFile(grammar.path(), file)) {
        throw new CommandException(Messages.overwritesGrammar(file));
      }
      Files.createDirectories(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file));
      Files.writeString(file, text);
    } catch (IOException failure) {
      throw new CommandException(Failures.unwritable(file, failure));
    }
  }
}
