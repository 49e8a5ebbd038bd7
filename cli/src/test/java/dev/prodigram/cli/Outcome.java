package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What a run of the command printed and returned. */
record Outcome(int status, String out, String err) {
  /** Runs the command in this JVM, and checks that it printed no stack trace. */
  static Outcome run(String standardInput, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var in = new ByteArrayInputStream(standardInput.getBytes(StandardCharsets.UTF_8));
    int status =
        Prodigram.run(
            new Terminal(in, new PrintWriter(out), new PrintWriter(err)),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    assertThat(err.toString()).doesNotContain("\tat ");
    return new Outcome(
        status, out.toString().replace(System.lineSeparator(), "\n"), err.toString());
  }

  void assertPrints(String expected) {
    assertThat(this).isEqualTo(new Outcome(ExitStatus.OK, expected, ""));
  }

  void assertFails(int expectedStatus, String... fragments) {
    for (String fragment : fragments) {
      assertThat(err).contains(fragment);
    }
    assertWithMessage(err).that(status).isEqualTo(expectedStatus);
  }
}
