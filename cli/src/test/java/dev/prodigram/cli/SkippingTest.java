package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.cli.io.ExitStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands make of {@code @Skip} and {@code ~}. */
class SkippingTest {
  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void writeGrammar() throws IOException {
    grammar =
        Files.writeString(
            folder.resolve("Tag.java"),
            """
            import dev.prodigram.*;

            @Grammar @Skip("_") @Production("'<' ~ name:/[a-z]+/ '>'") record Tag(String name) {}
            """);
  }

  @Test
  void parseObeysBoth() {
    Outcome.run(" <a__> ", "parse", grammar, "-").assertPrints("Tag(name: \"a\")\n");
    Outcome.run("<a >", "parse", grammar, "-").assertFails(ExitStatus.REJECTED, ":1:3");
    Outcome.run("<_a>", "parse", grammar, "-").assertFails(ExitStatus.REJECTED, ":1:2");
  }

  @Test
  void anExportSaysThatItLeavesThemOut() {
    Outcome.run("", "export", "--format", "ebnf", grammar)
        .assertFails(0, "@Skip is not carried over", "~ is not carried over");
  }

  @Test
  void theReportShowsBoth() {
    String page = Outcome.run("", "report", grammar).out();
    assertThat(page).contains("@Skip(/_/)");
    assertThat(page).contains(">~ no gap before</text>");
  }
}
