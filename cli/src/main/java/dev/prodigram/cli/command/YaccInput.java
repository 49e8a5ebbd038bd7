package dev.prodigram.cli.command;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.io.Input;
import dev.prodigram.cli.io.Terminal;
import dev.prodigram.cli.load.Remark;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A Yacc file that a command works on, and whose problems it shows as javac would. */
final class YaccInput {
  private final Source source;
  private final Terminal terminal;
  private final Problems problems = new Problems();

  YaccInput(Path file, Terminal terminal) throws CommandException {
    this.source = YaccGrammar.decode(file.toString(), Input.bytesOf(file));
    this.terminal = terminal;
  }

  /** Runs the work and shows what it found wrong. */
  <T> Optional<T> process(BiFunction<Source, Problems, Optional<T>> work) {
    Optional<T> result;
    try {
      result = work.apply(source, problems);
    } catch (ParseException rejection) {
      terminal.report(rejection.getMessage());
      return Optional.empty();
    }
    List<String> lines = source.text().lines().toList();
    problems.toList().stream()
        .map(problem -> Remark.of(source.name(), problem.origin().id(), problem))
        .sorted(Comparator.comparingInt(Remark::line))
        .forEach(remark -> remark.lines(lines).forEach(terminal::report));
    return result;
  }

  boolean hasErrors() {
    return problems.hasErrors();
  }
}
