package dev.prodigram.cli.command;

import static java.util.Objects.requireNonNull;

import dev.prodigram.cli.compile.SourceFile;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Failures;
import dev.prodigram.cli.io.Input;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.cli.load.Remark;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.cli.yacc.YaccImport;
import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code prodigram import}. */
@Command(
    name = "import",
    description = "Writes a Yacc or Jison grammar as annotated records, without its actions.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:the records compile", "1:the grammar has an error", "2:a bad call"})
public final class ImportCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      description = "A Yacc or Bison file, or a Jison grammar in .jison or .json.")
  private @Nullable Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TYPE.java",
      description = "A new file to write, which names the type. By default, standard output.")
  private @Nullable Path output;

  @Option(names = "--lex", paramLabel = "FILE.l", description = "The Lex file with its tokens.")
  private @Nullable Path lexFile;

  @Option(names = "--package", paramLabel = "NAME", description = "The records' package.")
  private String packageName = "";

  public ImportCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    Path path = requireNonNull(file);
    if (!packageName.isEmpty() && !SourceVersion.isName(packageName)) {
      throw new CommandException(YaccMessages.badPackage(packageName));
    }
    if (path.toString().matches("(?s).*\\.(l|ll|lex|flex|jisonlex)")) {
      throw new CommandException(YaccMessages.lexAlone(path));
    }
    String type = typeName(path);
    Optional<Source> lex =
        lexFile == null
            ? Optional.empty()
            : Optional.of(YaccGrammar.decode(lexFile.toString(), Input.bytesOf(lexFile)));
    Optional<YaccImport> imported =
        new YaccInput(path, terminal)
            .process((source, problems) -> YaccImport.of(source, lex, packageName, type, problems));
    if (imported.isEmpty()) {
      return ExitStatus.REJECTED;
    }
    YaccImport result = imported.get();
    write(result.java());
    result.notes().forEach(note -> terminal.report(Failures.line(note)));
    return result.compiles() && (!result.hasLexer() || tokensAgree(type, result.java()))
        ? ExitStatus.OK
        : ExitStatus.REJECTED;
  }

  /** Only the processor can tell whether the tokens of a lexer fit the rules, so this asks it. */
  private boolean tokensAgree(String type, String java) throws CommandException {
    String name = output == null ? type + ".java" : output.toString();
    LoadedGrammar loaded = LoadedGrammar.ofJava(name, java).get(0);
    loaded.analyse();
    List<Remark> errors = loaded.remarks().stream().filter(Remark::isError).toList();
    errors.forEach(error -> error.lines().forEach(terminal::report));
    return errors.isEmpty();
  }

  private String typeName(Path input) throws CommandException {
    if (output == null) {
      return YaccImport.typeName(String.valueOf(input.getFileName()));
    }
    if (!SourceFile.isJava(output) || !YaccImport.isTypeName(SourceFile.typeName(output))) {
      throw new CommandException(YaccMessages.badOutputName(output));
    }
    return SourceFile.typeName(output);
  }

  /** Imported records are meant to be edited, so a file that is there is never replaced. */
  private void write(String java) throws CommandException {
    if (output == null) {
      terminal.out().print(java);
      return;
    }
    try {
      Files.createDirectories(requireNonNull(output.toAbsolutePath().getParent()));
      Files.writeString(output, java, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException taken) {
      throw new CommandException(YaccMessages.exists(String.valueOf(taken.getFile())));
    } catch (IOException failure) {
      throw new CommandException(Failures.unwritable(output, failure));
    }
  }
}
