package dev.prodigram.benchmarks.nesting;

import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One shape, named by {@code parser}, at the depth {@code input}. */
@State(Scope.Benchmark)
public class NestingBenchmark {
  @Param("parentheses")
  String parser = "";

  @Param("10")
  int input;

  private Shape shape = Shape.PARENTHESES;
  private String text = "";

  /** For JMH. */
  public NestingBenchmark() {}

  @Setup
  public void write() {
    shape = Shape.valueOf(parser.toUpperCase(Locale.ROOT));
    text = shape.text(input);
  }

  @Benchmark
  public Object parse() {
    return shape.parse(text);
  }
}
