package dev.prodigram.benchmarks.serving;

import dev.prodigram.runtime.Parser;
import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonLines;
import dev.prodigram.samples.json.JsonLinesParser;
import dev.prodigram.samples.json.JsonParser;
import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** How much longer ten times the input takes. */
final class Growth {
  private static final int RUNS = 7;

  private record Task(String name, IntFunction<String> input, Consumer<String> work) {}

  private Growth() {}

  static void print(int size) {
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
                JavaSourceParser::recover));
    System.out.println(
        "| task | ms for " + size + " characters | ms for ten times as many | ratio |");
    System.out.println("| --- | ---: | ---: | ---: |");
    for (Task task : tasks) {
      String small = task.input().apply(size);
      String large = task.input().apply(10 * size);
      Stopwatch.medianMilliseconds(3, run -> task.work().accept(large));
      double once = Stopwatch.medianMilliseconds(RUNS, run -> task.work().accept(small));
      double tenfold = Stopwatch.medianMilliseconds(RUNS, run -> task.work().accept(large));
      System.out.printf(
          Locale.ROOT, "| %s | %.2f | %.2f | %.1f |%n", task.name(), once, tenfold, tenfold / once);
    }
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
