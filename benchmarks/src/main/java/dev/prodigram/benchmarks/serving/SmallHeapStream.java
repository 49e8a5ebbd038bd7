package dev.prodigram.benchmarks.serving;

import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonLinesParser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Streams a JSON Lines file in a JVM of its own, which has a small heap. */
public final class SmallHeapStream {
  private static final String HEAP = "-Xmx64m";

  private SmallHeapStream() {}

  /** Writes a temporary file of that size, and says whether the other JVM found all its lines. */
  static boolean run(long bytes) throws IOException, InterruptedException {
    Path file = Files.createTempFile("prodigram", ".jsonl");
    try {
      long lines = 0;
      try (BufferedWriter out = Files.newBufferedWriter(file)) {
        for (long written = 0; written < bytes; lines++) {
          String line = Log.line(lines);
          out.write(line);
          written += line.length();
        }
      }
      return OtherJvm.run(
          List.of(HEAP), SmallHeapStream.class, file.toString(), Long.toString(lines));
    } finally {
      Files.delete(file);
    }
  }

  /** Takes the file and the number of its lines. */
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of(arguments[0]);
    long start = System.nanoTime();
    long count;
    try (Stream<Json> values = JsonLinesParser.parser().stream(file, Json.class)) {
      count = values.count();
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    double megabytes = Files.size(file) / 1e6;
    System.out.printf(
        Locale.ROOT,
        "Streamed %d values, %.0f MB, with %s in %.1f s: %.0f MB/s.%n",
        count,
        megabytes,
        HEAP,
        seconds,
        megabytes / seconds);
    System.exit(count == Long.parseLong(arguments[1]) ? 0 : 1);
  }
}
