package dev.prodigram.cli;

import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.problem.Problem;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** A Yacc file that a command works on, and whose problems it shows as javac would. */
final class YaccInput {
  private static final int LONGEST_LINE = 200;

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
        .sorted(Comparator.comparingInt(problem -> problem.origin().id()))
        .forEach(problem -> show(problem, lines));
    return result;
  }

  boolean hasErrors() {
    return problems.hasErrors();
  }

  private void show(Problem problem, List<String> lines) {
    int line = problem.origin().id();
    String kind = problem.code().isWarning() ? "warning" : "error";
    List<String> shown = new ArrayList<>(problem.message().lines().map(it -> "  " + it).toList());
    shown.set(0, source.name() + ":" + line + ": " + kind + ": " + shown.get(0).strip());
    if (line <= lines.size() && lines.get(line - 1).length() <= LONGEST_LINE) {
      shown.add(1, "  " + lines.get(line - 1).strip().replace('\t', ' '));
    }
    shown.forEach(text -> terminal.report(VisibleText.of(text)));
  }
}
