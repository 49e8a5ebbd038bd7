package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.cli.Outcome.run;
import static dev.prodigram.cli.io.ExitStatus.REJECTED;
import static dev.prodigram.cli.io.ExitStatus.UNUSABLE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TokenizeCommandTest {
  @TempDir Path folder;
  private Path grammar;

  @BeforeEach
  void writeGrammar() throws IOException {
    grammar =
        Files.writeString(
            folder.resolve("Item.java"),
            """
            import dev.prodigram.*;
            import java.util.List;

            @Grammar
            @Comment(open = ";")
            sealed interface Item {
              @Token("[^();\\\\s]+") record Word(String text) implements Item {}
              @Production("'(' items* ')'") record Group(List<Item> items) implements Item {}
            }
            """);
  }

  @Test
  void printsSpansNamesAndTexts() {
    run("(é😀 ; note\n\"\u001B)", "tokenize", grammar, "-")
        .assertPrints(
            """
            1:1-1:2\t'('\t"("
            1:2-1:4\tWord\t"é😀"
            2:1-2:3\tWord\t"\\"\\u001B"
            2:3-2:4\t')'\t")"
            """);
  }

  @Test
  void includesSkippedTextAndCommentsOnRequest() {
    run("a \t; note\r\n", "tokenize", "--all", grammar, "-")
        .assertPrints(
            """
            1:1-1:2\tWord\t"a"
            1:2-1:4\tskip\t" \\t"
            1:4-1:10\tcomment\t"; note"
            1:10-2:1\tskip\t"\\r\\n"
            """);
  }

  @Test
  void carriesOnPastAFileThatDoesNotParse() throws IOException {
    Path good = Files.writeString(folder.resolve("old.txt"), "é", StandardCharsets.ISO_8859_1);
    Outcome outcome = run("(a))", "tokenize", "--charset", "ISO-8859-1", grammar, "-", good);
    outcome.assertFails(REJECTED, "<stdin>:1:4");
    assertThat(outcome.out()).endsWith("==> " + good + " <==\n1:1-1:2\tWord\t\"é\"\n");
  }

  @Test
  void keepsToTheDepthLimit() {
    run("((((a))))", "tokenize", "--max-depth", "2", grammar, "-")
        .assertFails(REJECTED, "--max-depth");
    run("a", "tokenize", "--max-depth", "0", grammar, "-").assertFails(UNUSABLE, "at least 1");
  }

  @Test
  void aMissingFileIsABadCall() {
    run("", "tokenize", grammar, folder.resolve("none")).assertFails(UNUSABLE, "no such file");
  }
}
