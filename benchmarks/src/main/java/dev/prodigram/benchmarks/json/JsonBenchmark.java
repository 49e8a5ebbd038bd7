package dev.prodigram.benchmarks.json;

import dev.prodigram.samples.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One parser on one file, which is read before the clock starts. */
@State(Scope.Benchmark)
public class JsonBenchmark {
  @Param("prodigram")
  String parser = "";

  @Param("")
  String input = "";

  private Contender contender = Contender.PRODIGRAM;
  private String text = "";

  /** For JMH. */
  public JsonBenchmark() {}

  @Setup
  public void read() throws IOException {
    contender = Contender.named(parser);
    text = Files.readString(Path.of(input));
  }

  @Benchmark
  public Json parse() throws Exception {
    return contender.parse(text);
  }
}
