package dev.prodigram.cli.play;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SupervisorTest {
  private static final Question SMALL =
      new Question("import dev.prodigram.*; @Grammar @Production(\"'a'\") record A() {}", "a");

  @Test
  void stopsWorkThatPassesTheTimeLimit() throws Exception {
    try (var supervisor = new Supervisor(Duration.ZERO, 64)) {
      assertThat(supervisor.ask(SMALL)).contains("Stopped after 0 seconds");
    }
  }

  @Test
  void stopsWorkThatPassesTheMemoryLimitAndCarriesOn() throws Exception {
    String doubling =
        IntStream.range(0, 28)
            .mapToObj(i -> "String S%d = S%d + S%2$d;".formatted(i + 1, i))
            .collect(Collectors.joining());
    String grammar =
        "import dev.prodigram.*; @Grammar interface A { String S0 = \"ab\"; "
            + doubling
            + " @Token(S28) record B(String text) implements A {} }";
    try (var supervisor = new Supervisor(Duration.ofMinutes(2), 48)) {
      assertThat(supervisor.ask(new Question(grammar, ""))).contains("Stopped at 48 MB");
      assertThat(supervisor.ask(SMALL)).contains("A: no conflicts");
    }
  }
}
