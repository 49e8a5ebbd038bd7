package dev.prodigram.cli.command;

import dev.prodigram.cli.compile.CompiledGrammar;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.text.VisibleText;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code prodigram tokenize}. */
@Command(
    name = "tokenize",
    description = "Prints each file's tokens, one a line: span, name and text.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:every file parses", "1:a file does not", "2:a bad grammar or call"})
public final class TokenizeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final InputFiles files = new InputFiles();

  @Option(names = "--all", description = "Also print skipped text and comments.")
  private boolean all;

  public TokenizeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    files.check();
    CompiledGrammar compiled = files.grammar.compile(terminal);
    return files.forEach(
        terminal,
        true,
        () -> {
          Parser<?> parser = files.limit(compiled.newParser());
          return text -> {
            (all ? parser.tokenizeAll(text) : parser.tokenize(text)).forEach(this::print);
            return ExitStatus.OK;
          };
        });
  }

  /** Tabs and line breaks in a field are escaped, so tools such as cut can split the output. */
  private void print(Lexeme lexeme) {
    String name = VisibleText.of(lexeme.name());
    terminal
        .out()
        .println(lexeme.span() + "\t" + name + "\t" + VisibleText.quoted(lexeme.span().text()));
  }
}
