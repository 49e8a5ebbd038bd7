package dev.prodigram.cli.play;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Puts questions to a {@link Worker}, one at a time. The processor caps its own steps, but javac
 * caps nothing and cannot be interrupted, so a worker that passes a limit is ended and replaced.
 */
final class Supervisor implements AutoCloseable {
  /** The status of a JVM that has run out of memory under {@code ExitOnOutOfMemoryError}. */
  private static final int OUT_OF_MEMORY = 3;

  private final Gson gson = new Gson();
  private final Duration timeLimit;
  private final int megabytes;
  private volatile @Nullable Process worker;

  Supervisor(Duration timeLimit, int megabytes) {
    this.timeLimit = timeLimit;
    this.megabytes = megabytes;
  }

  /** An {@link Answer} as JSON. */
  synchronized String ask(Question question) throws IOException, InterruptedException {
    Process process = worker;
    if (process == null || !process.isAlive()) {
      process = start();
      worker = process;
    }
    var alarm =
        new CompletableFuture<Process>()
            .completeOnTimeout(process, timeLimit.toMillis(), TimeUnit.MILLISECONDS);
    var unused = alarm.thenAccept(Process::destroyForcibly);
    Optional<String> answer = exchange(process, gson.toJson(question));
    boolean isLate = !alarm.cancel(false);
    if (answer.isPresent() && !isLate) {
      return answer.get();
    }
    boolean isFull = process.waitFor(1, TimeUnit.SECONDS) && process.exitValue() == OUT_OF_MEMORY;
    process.destroyForcibly().waitFor();
    String reason = isFull ? Messages.outOfMemory(megabytes) : Messages.WORKER_LOST;
    return gson.toJson(Answer.failure(isLate ? Messages.tooSlow(timeLimit) : reason));
  }

  private Process start() throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + megabytes + "m",
            "-Xss16m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-XX:+ExitOnOutOfMemoryError",
            "-cp",
            System.getProperty("java.class.path"),
            Worker.class.getName())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  /** Empty if the worker ends first. The JVM may print lines of its own, which are passed over. */
  private static Optional<String> exchange(Process process, String question) {
    try {
      Writer out = process.outputWriter(StandardCharsets.UTF_8);
      out.write(question + "\n");
      out.flush();
      return process
          .inputReader(StandardCharsets.UTF_8)
          .lines()
          .filter(line -> line.startsWith("{"))
          .findFirst();
    } catch (IOException | UncheckedIOException ended) {
      return Optional.empty();
    }
  }

  @Override
  public void close() {
    Process process = worker;
    if (process != null) {
      process.destroyForcibly();
    }
  }
}
