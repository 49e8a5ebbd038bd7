package dev.prodigram.benchmarks.java;

import dev.prodigram.benchmarks.JdkSources;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.samples.java.JavaSource;
import dev.prodigram.samples.java.JavaSourceParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code benchmarks/run recovery}. */
@Command(
    name = "recovery",
    description = "Spoils one token in each file of a JDK module, and recovers from it.")
public final class RecoveryWorkload implements Callable<Integer> {
  private static final Parser<JavaSource> PARSER = JavaSourceParser.parser();

  /** A spoilt text that still parses is drawn again, this often at most. */
  private static final int DRAWS = 20;

  private record Sample(String clean, String spoilt, Mutation mutation) {}

  @Mixin private final JdkSources jdk = new JdkSources();

  @Option(
      names = "--module",
      paramLabel = "NAME",
      description = "The module to read (default: ${DEFAULT-VALUE}).")
  private String module = "java.base";

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "What picks the tokens (default: ${DEFAULT-VALUE}).")
  private long seed = 1;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "Timed passes, after one to warm up; 0 only counts (default: ${DEFAULT-VALUE}).")
  private int rounds = 5;

  RecoveryWorkload() {}

  @Override
  public Integer call() throws IOException {
    if (jdk.reportMissing()) {
      return ExitCode.USAGE;
    }
    List<Sample> samples = samples();
    if (samples.isEmpty()) {
      System.err.println("There are no Java files in " + jdk.archive().resolve(module) + ".");
      return ExitCode.USAGE;
    }
    System.out.println(
        "| token | files | give a tree | keep every top-level type | give one error | errors a file |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (Mutation mutation : Mutation.values()) {
      count(
          mutation.name().toLowerCase(Locale.ROOT),
          samples.stream().filter(sample -> sample.mutation() == mutation).toList());
    }
    count("all", samples);
    if (rounds > 0) {
      time(samples);
    }
    return ExitCode.OK;
  }

  private List<Sample> samples() throws IOException {
    Random random = new Random(seed);
    List<Mutation> mutations = List.of(Mutation.values());
    List<Sample> samples = new ArrayList<>();
    for (SourceFile file : SourceFile.allIn(jdk.archive().resolve(module))) {
      List<Lexeme> tokens = PARSER.tokenize(file.text());
      Mutation mutation = mutations.get(samples.size() % mutations.size());
      for (int draw = 0; draw < DRAWS && !tokens.isEmpty(); draw++) {
        String spoilt = mutation.apply(file.text(), tokens, random);
        if (!parses(spoilt)) {
          samples.add(new Sample(file.text(), spoilt, mutation));
          break;
        }
      }
    }
    return samples;
  }

  private static boolean parses(String text) {
    try {
      PARSER.parse(text);
      return true;
    } catch (ParseException rejected) {
      return false;
    }
  }

  private static void count(String label, List<Sample> samples) {
    int trees = 0;
    int whole = 0;
    int single = 0;
    int errors = 0;
    for (Sample sample : samples) {
      Recovery<JavaSource> result = PARSER.recover(sample.spoilt());
      trees += result.value().isPresent() ? 1 : 0;
      int types = PARSER.parse(sample.clean()).types().size();
      whole += result.value().filter(tree -> tree.types().size() >= types).isPresent() ? 1 : 0;
      single += result.errors().size() == 1 ? 1 : 0;
      errors += result.errors().size();
    }
    double files = samples.size();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.1f%% | %.1f%% | %.1f%% | %.2f |%n",
        label,
        samples.size(),
        100 * trees / files,
        100 * whole / files,
        100 * single / files,
        errors / files);
  }

  private void time(List<Sample> samples) {
    double[] clean = new double[rounds + 1];
    double[] spoilt = new double[rounds + 1];
    for (int round = 0; round <= rounds; round++) {
      clean[round] = meanMilliseconds(samples, sample -> PARSER.parse(sample.clean()));
      spoilt[round] = meanMilliseconds(samples, sample -> PARSER.recover(sample.spoilt()));
    }
    Arrays.sort(clean, 1, rounds + 1);
    Arrays.sort(spoilt, 1, rounds + 1);
    int median = 1 + rounds / 2;
    System.out.printf(
        Locale.ROOT,
        "%nMean time a file: %.3f ms to parse it clean, %.3f ms to recover, which is %.2f times as long.%n",
        clean[median],
        spoilt[median],
        spoilt[median] / clean[median]);
  }

  private static double meanMilliseconds(List<Sample> samples, Consumer<Sample> work) {
    long start = System.nanoTime();
    samples.forEach(work);
    return (System.nanoTime() - start) / 1e6 / samples.size();
  }
}
