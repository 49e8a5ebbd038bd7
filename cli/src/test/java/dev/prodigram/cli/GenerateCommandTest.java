package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.cli.Outcome.run;
import static dev.prodigram.cli.io.ExitStatus.OK;
import static dev.prodigram.cli.io.ExitStatus.UNUSABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void writeGrammar() throws IOException {
    grammar =
        Files.writeString(
            folder.resolve("Row.java"),
            """
        import dev.prodigram.*;
        import java.util.List;

        @Grammar
        @Production("'[' cells:/[0-9]+/+ % ',' ']'")
        record Row(List<Integer> cells) {}
        """);
  }

  @Test
  void aTextThatEndsInNulHoldsNone() throws IOException {
    String source = "import dev.prodigram.*; @Grammar @Production(\"%s\") record Row() {}";
    Files.writeString(grammar, source.formatted("'a' | '\\\\0'"));
    run("", "generate", grammar, "--count", 9, "--null").assertPrints("a\0".repeat(9));
    Files.writeString(grammar, source.formatted("'\\\\0'"));
    run("", "generate", grammar, "--null").assertFails(2, "held a NUL");
  }

  @Test
  void printsTextsWithinTheBoundThatTheSeedFixes() {
    Outcome first = run("", "generate", grammar, "--count", 20, "--max-tokens", 7, "--seed", 3);
    assertThat(first.status()).isEqualTo(OK);
    assertThat(first.out()).matches("(\\[ \\d+( , \\d+){0,2} ]\n){20}");
    run("", "generate", grammar, "--count", 20, "--max-tokens", 7, "--seed", 3, "--null")
        .assertPrints(first.out().replace('\n', '\0'));
    assertThat(run("", "generate", grammar, "--count", 20, "--max-tokens", 7).out())
        .isNotEqualTo(first.out());
  }

  @Test
  void refusesBoundsThatNoTextMeets() {
    run("", "generate", grammar, "--max-tokens", 2)
        .assertFails(UNUSABLE, "shortest text has 3 tokens");
    run("", "generate", grammar, "--count=-1").assertFails(UNUSABLE, "--count must be from 0 to");
  }
}
