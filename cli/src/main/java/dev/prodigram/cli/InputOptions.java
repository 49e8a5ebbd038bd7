package dev.prodigram.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read the texts that a command is given. */
final class InputOptions {
  @Option(
      names = "--charset",
      paramLabel = "NAME",
      description = "The files' encoding. By default UTF-8, or what a byte-order mark says.")
  private @Nullable Charset charset;

  List<Input> inputs(List<Path> files, Terminal terminal) throws CommandException {
    if (Collections.frequency(files, Input.STANDARD) > 1) {
      throw new CommandException(Messages.standardInputTwice());
    }
    return files.stream().map(file -> new Input(file, charset, terminal.in())).toList();
  }
}
