package dev.prodigram.benchmarks.grammars;

import dev.prodigram.cli.load.Census;
import dev.prodigram.cli.yacc.YaccCheck;
import dev.prodigram.cli.yacc.YaccGrammar;
import dev.prodigram.processor.lr.Automaton;
import dev.prodigram.processor.lr.AutomatonBuilder;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.problem.Problems;
import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;

/** Does in this JVM what {@code prodigram check} does. */
final class ProdigramChecker implements Checker {
  @Override
  public Size size(Path file) throws IOException {
    Census census = Census.of(tables(file));
    return new Size(census.states(), census.conflicts());
  }

  @Override
  public Duration timeTables(Path file) throws IOException {
    long start = System.nanoTime();
    tables(file);
    return Duration.ofNanos(System.nanoTime() - start);
  }

  @Override
  public Explanation explain(Path file) throws IOException {
    long start = System.nanoTime();
    Problems problems = new Problems();
    YaccCheck.run(read(file), problems);
    Duration time = Duration.ofNanos(System.nanoTime() - start);
    long ambiguities =
        problems.toList().stream().filter(it -> it.code() == Code.AMBIGUOUS_GRAMMAR).count();
    return new Explanation(time, (int) ambiguities, true);
  }

  private static Automaton tables(Path file) throws IOException {
    Problems problems = new Problems();
    Optional<YaccGrammar> grammar = YaccGrammar.read(read(file), problems);
    if (grammar.isEmpty()) {
      throw new IOException(file + ": " + problems.toList().get(0).message());
    }
    return AutomatonBuilder.build(grammar.get().grammar());
  }

  private static Source read(Path file) throws IOException {
    return YaccGrammar.decode(file.toString(), Files.readAllBytes(file));
  }
}
