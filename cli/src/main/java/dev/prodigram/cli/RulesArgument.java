package dev.prodigram.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a grammar to look at, without running its code. */
final class RulesArgument {
  @Parameters(
      index = "0",
      paramLabel = "GRAMMAR",
      description = "A .java file with a @Grammar type, or a .y file.")
  private @Nullable Path file;

  @Option(
      names = "--grammar",
      paramLabel = "TYPE",
      description = "Which @Grammar type to use, if the file has several.")
  private @Nullable String type;

  /** A grammar that has rules, though perhaps conflicts too. Shows what is wrong with any other. */
  LoadedGrammar load(Terminal terminal) throws CommandException {
    return load(requireNonNull(file), type, terminal);
  }

  static LoadedGrammar load(Path path, @Nullable String type, Terminal terminal)
      throws CommandException {
    List<LoadedGrammar> grammars = LoadedGrammar.load(path);
    boolean isBroken = grammars.size() == 1 && grammars.get(0).grammar().isEmpty();
    LoadedGrammar loaded =
        isBroken
            ? grammars.get(0)
            : GrammarArgument.choose(path, type, grammars, LoadedGrammar::name);
    loaded.remarks().forEach(remark -> remark.lines().forEach(terminal::report));
    if (loaded.grammar().isEmpty()) {
      throw new CommandException(Messages.doesNotCompile(path));
    }
    return loaded;
  }

  boolean isIn(Path other) throws IOException {
    return Files.exists(other) && Files.isSameFile(requireNonNull(file), other);
  }
}
