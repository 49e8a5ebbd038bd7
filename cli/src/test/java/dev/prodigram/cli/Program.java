package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs another tool on what an export wrote. */
final class Program {
  private Program() {}

  /**
   * All that a command printed. It must succeed, but the test is skipped if it is not installed.
   */
  static String output(Path folder, Map<String, String> variables, List<String> command)
      throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().putAll(variables);
    Process running;
    try {
      running = builder.start();
    } catch (IOException missing) {
      return abort(command.get(0) + " is not on the PATH");
    }
    String out = new String(running.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage("%s printed:\n%s", command, out).that(running.waitFor()).isEqualTo(0);
    return out;
  }
}
