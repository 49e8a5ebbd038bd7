package dev.prodigram.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a grammar to run. */
final class GrammarArgument {
  @Parameters(
      index = "0",
      paramLabel = "GRAMMAR.java",
      description = "A file with a @Grammar type.")
  private @Nullable Path file;

  @Option(
      names = "--grammar",
      paramLabel = "TYPE",
      description = "Which @Grammar type to use, if the file has several.")
  private @Nullable String type;

  Path path() {
    return requireNonNull(file);
  }

  /** Only the rules, of a Yacc file too. */
  LoadedGrammar load(Terminal terminal) throws CommandException {
    return RulesArgument.load(path(), type, terminal);
  }

  /** Compiles the file, shows what the compiler says, and picks the grammar. */
  CompiledGrammar compile(Terminal terminal) throws CommandException {
    Path path = requireNonNull(file);
    Compilation compilation = Compilation.of(path);
    compilation.messages().forEach(terminal::report);
    if (!compilation.succeeded()) {
      throw new CommandException(Messages.doesNotCompile(path));
    }
    return choose(path, type, compilation.grammars(), CompiledGrammar::name);
  }

  static <G> G choose(Path path, @Nullable String type, List<G> grammars, Function<G, String> name)
      throws CommandException {
    if (grammars.isEmpty()) {
      throw new CommandException(Messages.noGrammar(path));
    }
    if (type == null && grammars.size() == 1) {
      return grammars.get(0);
    }
    List<String> names = grammars.stream().map(name).toList();
    int chosen = names.indexOf(type == null ? SourceFile.typeName(path) : type);
    if (chosen < 0) {
      throw new CommandException(
          type == null
              ? Messages.severalGrammars(path, names)
              : Messages.unknownGrammar(path, type, names));
    }
    return grammars.get(chosen);
  }
}
