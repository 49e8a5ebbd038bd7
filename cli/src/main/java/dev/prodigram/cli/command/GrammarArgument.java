package dev.prodigram.cli.command;

import static java.util.Objects.requireNonNull;

import dev.prodigram.cli.compile.Compilation;
import dev.prodigram.cli.compile.CompiledGrammar;
import dev.prodigram.cli.compile.SourceFile;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.LoadedGrammar;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name one grammar, to run or to look at. */
final class GrammarArgument {
  @Parameters(
      index = "0",
      paramLabel = "GRAMMAR",
      description = "A .java file with a @Grammar type. parse, explain and export also take Yacc.")
  private @Nullable Path file;

  @Option(
      names = "--grammar",
      paramLabel = "TYPE",
      description = "Which @Grammar type to use, if the file has several.")
  private @Nullable String type;

  @Mixin private final ClassPathOption classPath = new ClassPathOption();

  Path path() {
    return requireNonNull(file);
  }

  /** A grammar that has rules, though perhaps conflicts too. Shows what is wrong with any other. */
  LoadedGrammar load(Terminal terminal) throws CommandException {
    List<LoadedGrammar> grammars = LoadedGrammar.load(path(), classPath.entries());
    boolean isBroken = grammars.size() == 1 && grammars.get(0).grammar().isEmpty();
    LoadedGrammar loaded = isBroken ? grammars.get(0) : choose(grammars, LoadedGrammar::name);
    loaded.remarks().forEach(remark -> remark.lines().forEach(terminal::report));
    if (loaded.grammar().isEmpty()) {
      throw new CommandException(Messages.doesNotCompile(path()));
    }
    return loaded;
  }

  /** Compiles the file, shows what the compiler says, and picks the grammar. */
  CompiledGrammar compile(Terminal terminal) throws CommandException {
    Compilation compilation = Compilation.of(path(), classPath.entries());
    compilation.messages().forEach(terminal::report);
    if (!compilation.succeeded()) {
      throw new CommandException(Messages.doesNotCompile(path()));
    }
    return choose(compilation.grammars(), CompiledGrammar::name);
  }

  private <G> G choose(List<G> grammars, Function<G, String> name) throws CommandException {
    if (grammars.isEmpty()) {
      throw new CommandException(Messages.noGrammar(path()));
    }
    if (type == null && grammars.size() == 1) {
      return grammars.get(0);
    }
    List<String> names = grammars.stream().map(name).toList();
    int chosen = names.indexOf(type == null ? SourceFile.typeName(path()) : type);
    if (chosen < 0) {
      throw new CommandException(
          type == null
              ? Messages.severalGrammars(path(), names)
              : Messages.unknownGrammar(path(), type, names));
    }
    return grammars.get(chosen);
  }
}
