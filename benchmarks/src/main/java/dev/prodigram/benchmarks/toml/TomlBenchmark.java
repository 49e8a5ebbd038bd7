package dev.prodigram.benchmarks.toml;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One parser on the documents in a folder, which are in memory before the clock starts. */
@State(Scope.Benchmark)
public class TomlBenchmark {
  @Param("prodigram")
  String parser = "";

  @Param("")
  String input = "";

  private Contender contender = Contender.PRODIGRAM;
  private List<String> texts = List.of();

  /** For JMH. */
  public TomlBenchmark() {}

  @Setup
  public void read() throws IOException {
    contender = Contender.valueOf(parser.toUpperCase(Locale.ROOT));
    texts = Documents.read(Path.of(input));
  }

  @Benchmark
  public void parse(Blackhole trees) throws Exception {
    for (String text : texts) {
      trees.consume(contender.parse(text));
    }
  }
}
