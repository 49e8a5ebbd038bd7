package dev.prodigram.cli.command;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.runtime.Sentences;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code prodigram generate}. */
@Command(
    name = "generate",
    description = "Prints random texts of a grammar, each followed by a line break.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:every text was found", "2:a bad grammar or call, or no text was found"})
public final class GenerateCommand implements Callable<Integer> {
  private static final int TRIES = 1_000;
  private static final int MOST_TOKENS = 1_000_000;

  private final Terminal terminal;

  @Mixin private final GrammarArgument grammar = new GrammarArgument();

  @Option(names = "--count", paramLabel = "N", description = "How many texts; by default 1.")
  private int count = 1;

  @Option(names = "--seed", paramLabel = "N", description = "Which texts; by default 0.")
  private long seed;

  @Option(
      names = "--max-tokens",
      paramLabel = "N",
      description = "The most tokens in a text; by default 50.")
  private int maxTokens = 50;

  @Option(names = "--null", description = "End each text with a NUL, for xargs -0.")
  private boolean endsWithNul;

  public GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws CommandException {
    requireBetween("--count", count, Integer.MAX_VALUE);
    requireBetween("--max-tokens", maxTokens, MOST_TOKENS);
    Sentences sentences = new Sentences(grammar.compile(terminal).newParser(), seed);
    try {
      for (int i = 0; i < count && !terminal.out().checkError(); i++) {
        terminal
            .out()
            .print(endsWithNul ? withoutNul(sentences) + '\0' : sentences.next(maxTokens) + '\n');
      }
    } catch (IllegalArgumentException | IllegalStateException none) {
      throw new CommandException(Messages.noText(none));
    }
    return ExitStatus.OK;
  }

  /** A text that held a NUL would be read as two. */
  private String withoutNul(Sentences sentences) throws CommandException {
    return Stream.generate(() -> sentences.next(maxTokens))
        .limit(TRIES)
        .filter(text -> text.indexOf('\0') < 0)
        .findFirst()
        .orElseThrow(() -> new CommandException(Messages.alwaysNul(TRIES)));
  }

  private static void requireBetween(String option, int value, int most) throws CommandException {
    if (value < 0 || value > most) {
      throw new CommandException(Messages.outOfRange(option, value, most));
    }
  }
}
