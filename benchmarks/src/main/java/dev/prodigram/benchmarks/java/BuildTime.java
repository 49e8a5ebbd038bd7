package dev.prodigram.benchmarks.java;

import dev.prodigram.benchmarks.FreshJvms;
import dev.prodigram.benchmarks.build.BuildWorkload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The seconds that a fresh javac takes for the sample, with the processor and without it. */
record BuildTime(double withProcessor, double withoutProcessor) {
  private static final int ROUNDS = 7;

  /** The run without the processor compiles the parser that the run with it wrote. */
  static BuildTime measure(Path root) throws IOException, InterruptedException {
    List<String> records =
        filesIn(root.resolve("samples/src/main/java/dev/prodigram/samples/java"), ".*\\.java");
    String processor = BuildWorkload.jar("processor").toString();
    Path work = Files.createDirectories(root.resolve("benchmarks/target/build-time"));
    double[] with = new double[ROUNDS];
    double[] without = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      Path output = Files.createTempDirectory(work, "round");
      with[round] = javac(output, List.of("-processorpath", processor), records);
      List<String> all = new ArrayList<>(records);
      all.addAll(filesIn(output, ".*\\.java"));
      without[round] = javac(output, List.of("-proc:none"), all);
    }
    Arrays.sort(with);
    Arrays.sort(without);
    return new BuildTime(with[ROUNDS / 2], without[ROUNDS / 2]);
  }

  String render() {
    double added = withProcessor - withoutProcessor;
    return String.format(
        Locale.ROOT,
        "javac compiles the sample's records and parser in %.2f s. Processing the grammar adds %.2f s, or %.2f times that.%n",
        withoutProcessor,
        added,
        added / withoutProcessor);
  }

  private static double javac(Path output, List<String> options, List<String> files)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-cp", System.getProperty("java.class.path"), "-d", output.toString()));
    arguments.addAll(options);
    arguments.addAll(files);
    return FreshJvms.run("javac", arguments).milliseconds() / 1_000;
  }

  private static List<String> filesIn(Path folder, String regex) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches(regex))
          .map(Path::toString)
          .sorted()
          .toList();
    }
  }
}
