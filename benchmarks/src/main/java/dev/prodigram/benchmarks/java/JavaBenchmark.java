package dev.prodigram.benchmarks.java;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One parser on every file of a module. The files are read before the clock starts. */
@State(Scope.Benchmark)
public class JavaBenchmark {
  @Param("prodigram")
  String parser = "";

  @Param("")
  String input = "";

  private Contender.@Nullable Reading reading;
  private List<SourceFile> files = List.of();

  /** For JMH. */
  public JavaBenchmark() {}

  @Setup
  public void read() throws IOException, ReflectiveOperationException {
    reading = Contender.valueOf(parser.toUpperCase(Locale.ROOT)).start();
    files = SourceFile.allIn(Path.of(input));
  }

  @Benchmark
  public void parse(Blackhole trees) throws ReflectiveOperationException {
    for (SourceFile file : files) {
      trees.consume(requireNonNull(reading).parse(file));
    }
  }
}
