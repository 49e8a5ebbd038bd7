package dev.prodigram.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Measures what happens once in a JVM's life, by starting the JDK's tools over and over. */
public final class FreshJvms implements Instrument {
  /** What a process printed, and how long it took from start to exit. */
  public record Run(String output, double milliseconds) {}

  private final int defaultRounds;
  private final List<Measurement> taken = new ArrayList<>();

  @Option(names = "--quick", description = "One round: a rough figure in much less time.")
  private boolean quick;

  @Option(names = "--rounds", paramLabel = "N", description = "JVMs for each figure.")
  private @Nullable Integer rounds;

  public FreshJvms(int defaultRounds) {
    this.defaultRounds = defaultRounds;
  }

  public int rounds() {
    return rounds != null ? Math.max(1, rounds) : quick ? 1 : defaultRounds;
  }

  /** Runs {@code java} or {@code javac} of this JDK, and throws if it fails. */
  public static Run run(String tool, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    command.addAll(arguments);
    var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException("This command failed: " + String.join(" ", command) + "\n" + output);
    }
    return new Run(output, (System.nanoTime() - start) / 1e6);
  }

  public void add(String parser, String input, double milliseconds) {
    taken.add(new Measurement(parser, input, milliseconds, Double.NaN));
  }

  @Override
  public Report report() {
    return new Report(taken);
  }
}
