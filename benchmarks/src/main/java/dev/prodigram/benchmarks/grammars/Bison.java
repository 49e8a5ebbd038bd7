package dev.prodigram.benchmarks.grammars;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/**
 * Runs Bison for IELR(1). While it is timed it writes no parser, which would take it as long again.
 *
 * @param folder an empty folder for what it writes
 * @param limit how long one run may take
 */
record Bison(String command, Path folder, Duration limit) implements Checker {
  private static final Pattern STATE = Pattern.compile("(?m)^State \\d+$");
  private static final Pattern CONFLICTS =
      Pattern.compile("(?m)(?:^State \\d+ conflicts:|(?<=shift/reduce),) (\\d+) \\w+/reduce");
  private static final Pattern AMBIGUITY = Pattern.compile("\\[-Wcounterexamples]\\R +Example: ");

  private record Run(Duration time, String output, boolean finished) {}

  @Override
  public Size size(Path file) throws IOException, InterruptedException {
    Path report = folder.resolve("report");
    Files.deleteIfExists(report);
    Run run = run(file, "--report=state", "--report-file=report", "--output=parser");
    if (!Files.exists(report)) {
      throw new IOException("Bison wrote no report:\n" + run.output());
    }
    return sizeIn(Files.readString(report, StandardCharsets.ISO_8859_1));
  }

  @Override
  public Duration timeTables(Path file) throws IOException, InterruptedException {
    return run(file, "-fsyntax-only").time();
  }

  @Override
  public Explanation explain(Path file) throws IOException, InterruptedException {
    Run run = run(file, "-fsyntax-only", "-Wcounterexamples");
    return new Explanation(run.time(), ambiguitiesIn(run.output()), run.finished());
  }

  static Size sizeIn(String report) {
    return new Size(
        (int) STATE.matcher(report).results().count(),
        CONFLICTS.matcher(report).results().mapToInt(it -> Integer.parseInt(it.group(1))).sum());
  }

  /** Bison heads a text with two parses "Example", and two texts "First example" and so on. */
  static int ambiguitiesIn(String output) {
    return (int) AMBIGUITY.matcher(output).results().count();
  }

  private Run run(Path file, String... options) throws IOException, InterruptedException {
    List<String> words = new ArrayList<>(List.of(command, "-Flr.type=ielr", "--color=never"));
    words.addAll(List.of(options));
    words.add(file.toAbsolutePath().toString());
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(words)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("LC_ALL", "C");
    long start = System.nanoTime();
    Process process = builder.start();
    try {
      boolean finished = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      Duration time = Duration.ofNanos(System.nanoTime() - start);
      return new Run(time, Files.readString(log, StandardCharsets.ISO_8859_1), finished);
    } finally {
      process.destroyForcibly().waitFor();
    }
  }
}
