package dev.prodigram.benchmarks.serving;

import dev.prodigram.runtime.Feed;
import dev.prodigram.runtime.Parser;
import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonLines;
import dev.prodigram.samples.json.JsonLinesParser;
import dev.prodigram.samples.json.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** How much longer ten times the input takes. */
public final class Growth {
  // Each task takes at least this many rounds, and this long.
  private static final int ROUNDS = 3;
  private static final long NANOSECONDS = 2_000_000_000L;

  private record Task(String name, IntFunction<String> input, Consumer<String> work) {}

  private Growth() {}

  /**
   * The young generation holds the larger tree. In a smaller one, the collector would copy that
   * tree while it is built, and never the smaller tree.
   */
  static boolean run(int size) throws IOException, InterruptedException {
    return OtherJvm.run(
        List.of("-XX:+UseSerialGC", "-Xms2g", "-Xmx2g", "-Xmn1500m", "-XX:+AlwaysPreTouch"),
        Growth.class,
        Integer.toString(size));
  }

  /** Takes the smaller size, in characters. */
  public static void main(String[] arguments) {
    int size = Integer.parseInt(arguments[0]);
    Parser<JsonLines> lines = JsonLinesParser.parser();
    Parser<JsonLines> unlimited = lines.withMaxErrors(Integer.MAX_VALUE);
    List<Task> tasks =
        List.of(
            new Task("parse JSON Lines", Growth::jsonLines, lines::parse),
            new Task(
                "stream JSON Lines",
                Growth::jsonLines,
                text -> lines.stream(new StringReader(text), Json.class).forEach(value -> {})),
            new Task(
                "parse one line",
                length -> "[" + "true,".repeat(length / 5) + "1]",
                JsonParser::parse),
            new Task(
                "stream one line",
                length -> "[" + "true,".repeat(length / 5) + "1]",
                text ->
                    JsonParser.parser().stream(new StringReader(text), Json.class)
                        .forEach(value -> {})),
            new Task(
                "feed one string, 100 characters at a time",
                length -> "\"" + "a ".repeat(length / 2) + "\"",
                Growth::feed),
            new Task(
                "recover one unclosed line",
                length -> "[" + "true,".repeat(length / 5),
                JsonParser::recover),
            new Task(
                "recover one unclosed string",
                length -> "\"" + "a ".repeat(length / 2),
                JsonParser::recover),
            new Task(
                "recover an error in each line, uncapped",
                length -> jsonLines(length).replace("\"id\":", "\"id\""),
                unlimited::recover),
            new Task(
                "recover garbage as JSON",
                length -> garbage(length, "#$%&;<>?@ "),
                JsonParser::recover),
            new Task(
                "recover garbage as Java",
                length -> garbage(length, "#a1\"'{}()[];,.<>=+ \n"),
                JavaSourceParser::recover),
            new Task(
                "recover garbage as Java, uncapped",
                length -> garbage(length, "#a1\"'{}()[];,.<>=+ \n"),
                JavaSourceParser.parser().withMaxErrors(Integer.MAX_VALUE)::recover));
    System.out.println(
        "| task | ms for " + size + " characters | ms for ten times as many | ratio |");
    System.out.println("| --- | ---: | ---: | ---: |");
    for (Task task : tasks) {
      String small = task.input().apply(size);
      String large = task.input().apply(10 * size);
      double once = Double.MAX_VALUE;
      double tenfold = Double.MAX_VALUE;
      // The sizes take turns, so that both meet code that is as well compiled. The best time of
      // each counts, since a collection or another process only ever adds to a time.
      long deadline = System.nanoTime() + NANOSECONDS;
      for (int round = 0; round < ROUNDS || System.nanoTime() < deadline; round++) {
        tenfold = Math.min(tenfold, Stopwatch.milliseconds(() -> task.work().accept(large)));
        // Ten in a row, or the shorter run would be the likelier to find a quiet moment.
        Runnable tenTimes = () -> Collections.nCopies(10, small).forEach(task.work());
        once = Math.min(once, Stopwatch.milliseconds(tenTimes) / 10);
      }
      System.out.printf(
          Locale.ROOT, "| %s | %.2f | %.2f | %.1f |%n", task.name(), once, tenfold, tenfold / once);
    }
  }

  private static void feed(String text) {
    Feed<Json> feed = JsonParser.parser().newFeed();
    for (int at = 0; at < text.length(); at += 100) {
      feed.add(text.substring(at, Math.min(text.length(), at + 100)));
    }
    feed.finish();
  }

  private static String jsonLines(int length) {
    StringBuilder text = new StringBuilder();
    for (int number = 0; text.length() < length; number++) {
      text.append(Log.line(number));
    }
    return text.toString();
  }

  private static String garbage(int length, String alphabet) {
    StringBuilder text = new StringBuilder();
    new Random(1).ints(length, 0, alphabet.length()).forEach(i -> text.append(alphabet.charAt(i)));
    return text.toString();
  }
}
