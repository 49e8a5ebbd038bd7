package dev.prodigram.benchmarks.build;

import dev.prodigram.benchmarks.FreshJvms;
import dev.prodigram.benchmarks.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;

/** {@code benchmarks/run build}. */
@Command(
    name = "build",
    description = "Times the processor on the JSON sample beside the ANTLR tool.")
public final class BuildWorkload implements Callable<Integer> {
  private static final Path ROOT = Path.of(System.getProperty("prodigram.root", "."));
  private static final String INPUT = "json";
  private static final String PROCESSING = "javac with the processor";
  private static final String COMPILING = "javac on the records and the generated sources";
  private static final String RECORDS = "javac on the records alone";
  private static final String ANTLR = "the ANTLR tool";

  @Mixin private final FreshJvms jvms = new FreshJvms(5);

  BuildWorkload() {}

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path work = Files.createDirectories(ROOT.resolve("benchmarks/target/build-time"));
    for (int round = 0; round < jvms.rounds(); round++) {
      measure(Files.createTempDirectory(work, "json"));
    }
    Report report = jvms.report();
    System.out.println("| in a fresh JVM | milliseconds |\n| --- | ---: |");
    for (String step : List.of(PROCESSING, COMPILING, RECORDS, ANTLR)) {
      System.out.printf(Locale.ROOT, "| %s | %.0f |%n", step, report.time(step, INPUT));
    }
    System.out.printf(
        Locale.ROOT,
        "%nThe processor adds %.0f ms. The runtime jar has %,d bytes.%n",
        added(report),
        Files.size(jar("runtime")));
    return ExitCode.OK;
  }

  /** Leaves out the compiling of the generated sources, as the ANTLR tool's time does. */
  public static double added(Report report) {
    return report.time(PROCESSING, INPUT) - report.time(COMPILING, INPUT);
  }

  public static double antlr(Report report) {
    return report.time(ANTLR, INPUT);
  }

  /** The jar that the last build made of a module. */
  public static Path jar(String module) throws IOException {
    return find(
        ROOT.resolve(module).resolve("target"),
        "prodigram-" + module + "-[0-9.]+(-SNAPSHOT)?\\.jar");
  }

  private void measure(Path output) throws IOException, InterruptedException {
    String records =
        ROOT.resolve("samples/src/main/java/dev/prodigram/samples/json/Json.java").toString();
    javac(PROCESSING, output, "-processorpath", jar("processor").toString(), records);
    List<String> all = new ArrayList<>(List.of("-proc:none", records));
    for (String part : List.of("Parser", "Printer", "Walker")) {
      all.add(find(output, "Json" + part + "\\.java").toString());
    }
    javac(COMPILING, output, all.toArray(String[]::new));
    javac(RECORDS, output, "-proc:none", records);
    Path grammar = find(ROOT.resolve("benchmarks/src/main/antlr4"), "AntlrJson\\.g4");
    List<String> antlr =
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "org.antlr.v4.Tool",
            "-no-listener",
            "-Xexact-output-dir",
            "-o",
            output.toString(),
            grammar.toString());
    jvms.add(ANTLR, INPUT, FreshJvms.run("java", antlr).milliseconds());
    find(output, "AntlrJsonParser\\.java");
  }

  private void javac(String step, Path output, String... rest)
      throws IOException, InterruptedException {
    String classPath = jar("annotations") + File.pathSeparator + jar("runtime");
    List<String> arguments = new ArrayList<>(List.of("-cp", classPath, "-d", output.toString()));
    arguments.addAll(List.of(rest));
    jvms.add(step, INPUT, FreshJvms.run("javac", arguments).milliseconds());
  }

  private static Path find(Path folder, String regex) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches(regex))
          .max(Comparator.naturalOrder())
          .orElseThrow(() -> new IOException("No file in " + folder + " matches " + regex));
    }
  }
}
