package dev.prodigram.cli.command;

import dev.prodigram.cli.explain.Explanation;
import dev.prodigram.cli.explain.Explanation.Part;
import dev.prodigram.cli.explain.Mode;
import dev.prodigram.cli.explain.TableTooLargeException;
import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Progress;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.LoadedGrammar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code prodigram explain}. */
@Command(
    name = "explain",
    description = "Prints a grammar's FIRST and FOLLOW sets, item sets, tables and classes.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:it was printed", "2:a bad grammar or call, or too large a table"})
public final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();

  @Option(
      names = "--mode",
      paramLabel = "MODE",
      description = "Whose table: ${COMPLETION-CANDIDATES}.")
  private @Nullable Mode mode;

  @Option(
      names = "--show",
      split = ",",
      paramLabel = "PART",
      description = "What to print: ${COMPLETION-CANDIDATES}.")
  private List<Part> parts = new ArrayList<>();

  public ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    LoadedGrammar loaded = grammar.load(terminal);
    try (var progress = new Progress(terminal)) {
      new Explanation(
              loaded.grammar().orElseThrow(), loaded.semantics(), progress::println, progress::show)
          .print(
              parts.isEmpty() ? usualParts() : parts.stream().distinct().toList(),
              Optional.ofNullable(mode));
    } catch (TableTooLargeException refusal) {
      throw new CommandException(String.valueOf(refusal.getMessage()));
    }
    return ExitStatus.OK;
  }

  private List<Part> usualParts() {
    if (mode == null) {
      return List.of(Part.RULES, Part.SETS, Part.CLASSES);
    }
    return List.of(Part.RULES, mode == Mode.LL1 ? Part.SETS : Part.ITEMS, Part.TABLE, Part.CLASSES);
  }
}
