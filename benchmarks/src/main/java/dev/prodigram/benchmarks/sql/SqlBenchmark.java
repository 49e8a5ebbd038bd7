package dev.prodigram.benchmarks.sql;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One parser on all the statements, which are in memory before the clock starts. */
@State(Scope.Benchmark)
public class SqlBenchmark {
  @Param("prodigram")
  String parser = "";

  @Param("")
  String input = "";

  private Contender contender = Contender.PRODIGRAM;
  private List<String> texts = List.of();

  /** For JMH. */
  public SqlBenchmark() {}

  @Setup
  public void read() {
    contender = Contender.valueOf(parser.toUpperCase(Locale.ROOT));
    texts = Statements.generate();
  }

  @Benchmark
  public void parse(Blackhole trees) throws Exception {
    for (String text : texts) {
      trees.consume(contender.parse(text));
    }
  }
}
