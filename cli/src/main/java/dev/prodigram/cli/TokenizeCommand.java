package dev.prodigram.cli;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code prodigram tokenize}. */
@Command(
    name = "tokenize",
    description = "Prints each file's tokens, one a line: span, name and text.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:every file parses", "1:a file does not", "2:a bad grammar or call"})
final class TokenizeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();
  @Mixin private final InputOptions reading = new InputOptions();

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file to read, or - for standard input.")
  private List<Path> paths = new ArrayList<>();

  @Option(names = "--all", description = "Also print skipped text and comments.")
  private boolean all;

  @Option(names = "--max-depth", paramLabel = "N", description = "How deeply an input may nest.")
  private @Nullable Integer maxDepth;

  TokenizeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    if (maxDepth != null && maxDepth < 1) {
      throw new CommandException(Messages.notPositive("--max-depth", maxDepth));
    }
    List<Input> files = reading.inputs(paths, terminal);
    CompiledGrammar compiled = grammar.compile(terminal);
    int status = ExitStatus.OK;
    for (Input file : files) {
      Parser<?> parser = compiled.newParser();
      if (files.size() > 1) {
        terminal.out().println("==> " + VisibleText.of(file.name()) + " <==");
      }
      status =
          Math.max(
              status, tokenize(maxDepth == null ? parser : parser.withMaxDepth(maxDepth), file));
    }
    return status;
  }

  private int tokenize(Parser<?> parser, Input file) {
    try {
      (all ? parser.tokenizeAll(file.read()) : parser.tokenize(file.read())).forEach(this::print);
      return ExitStatus.OK;
    } catch (CommandException unreadable) {
      terminal.report(Messages.line(unreadable.getMessage()));
      return ExitStatus.UNUSABLE;
    } catch (ParseException rejection) {
      terminal.report(Messages.rejection(rejection));
      return ExitStatus.REJECTED;
    } catch (RuntimeException | Error failure) {
      terminal.report(Messages.line(Messages.cannotParse(file.name(), failure)));
      return ExitStatus.REJECTED;
    }
  }

  /** Tabs and line breaks in a field are escaped, so tools such as cut can split the output. */
  private void print(Lexeme lexeme) {
    String name = VisibleText.of(lexeme.name());
    terminal
        .out()
        .println(lexeme.span() + "\t" + name + "\t" + VisibleText.quoted(lexeme.span().text()));
  }
}
