package dev.prodigram.benchmarks.sql;

import dev.prodigram.benchmarks.Report;
import dev.prodigram.benchmarks.Timing;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.sf.jsqlparser.parser.ParseException;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run sql}. */
@Command(name = "sql", description = "Parses SQL statements, one at a time, with each parser.")
public final class SqlWorkload implements Callable<Integer> {
  private static final Pattern NAME_OR_NUMBER = Pattern.compile("[a-z_]+|[0-9]+");

  @Option(
      names = "--parsers",
      split = ",",
      paramLabel = "NAME",
      description = "Which of ${COMPLETION-CANDIDATES} to time (default: all).")
  private Set<Contender> contenders = EnumSet.allOf(Contender.class);

  // JSqlParser is large, and slow to warm up.
  @Mixin private final Timing timing = new Timing(new Timing.Pace(2, 3, 1_600, 400), List.of());

  SqlWorkload() {}

  @Override
  public Integer call() throws RunnerException {
    List<String> statements = Statements.generate();
    for (String statement : statements) {
      for (Contender contender : contenders) {
        Optional<String> fault = fault(contender, statement);
        if (fault.isPresent()) {
          System.err.println(statement + "\n" + contender + " " + fault.get());
          return ExitCode.SOFTWARE;
        }
      }
    }

    var report = new Report(timing.measure(SqlBenchmark.class, contenders, List.of("statements")));
    System.out.println("One parse is all " + statements.size() + " statements.\n");
    System.out.print(report.render(Contender.PRODIGRAM.toString()));
    return ExitCode.OK;
  }

  /** Says so if a parser fails, or if its tree lacks one of the statement's names or numbers. */
  static Optional<String> fault(Contender contender, String statement) {
    try {
      String tree = contender.parse(statement).toString().toLowerCase(Locale.ROOT);
      return NAME_OR_NUMBER
          .matcher(statement)
          .results()
          .map(MatchResult::group)
          .filter(word -> !tree.contains(word))
          .findFirst()
          .map(word -> "leaves out " + word);
    } catch (ParseException | RuntimeException failure) {
      return Optional.of("fails: " + failure);
    }
  }
}
