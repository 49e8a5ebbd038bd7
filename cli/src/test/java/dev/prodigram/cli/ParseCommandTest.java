package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.cli.Outcome.run;
import static dev.prodigram.cli.io.ExitStatus.REJECTED;
import static dev.prodigram.cli.io.ExitStatus.UNUSABLE;

import dev.prodigram.cli.io.ExitStatus;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Inputs, options and exit statuses, all with one grammar. */
class ParseCommandTest {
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
            sealed interface Item {
              @Token("[^()\\\\s]+") record Word(String text) implements Item {}
              @Production("'(' items* ')'") record Group(List<Item> items) implements Item {}
            }
            """);
  }

  @Test
  void printsTheTreeOfStandardInput() {
    run("(é😀 ())", "parse", grammar, "-")
        .assertPrints(
            """
            Group
              items:
                - Word(text: "é😀")
                - Group
                  items: []
            """);
  }

  @Test
  void carriesOnPastAFileThatDoesNotParse() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.txt"), "(a\n b))");
    Path good = Files.writeString(folder.resolve("good.txt"), "a");
    Outcome outcome = run("", "parse", grammar, bad, good);
    outcome.assertFails(REJECTED, bad + ":2:4", " b))", "^");
    assertThat(outcome.out()).endsWith("==> " + good + " <==\nWord(text: \"a\")\n");
  }

  @Test
  void reportsEveryErrorWithItsRepair() throws IOException {
    Path sums =
        Files.writeString(
            folder.resolve("Sums.java"),
            """
        @dev.prodigram.Grammar
        @dev.prodigram.Production("('(' terms:/[0-9]+/ ')' ';')*")
        record Sums(java.util.List<Integer> terms) {}
        """);
    String text = "(1; (2); (3);\n(4)#; (5);";
    Outcome outcome = run(text, "parse", sums, "-");
    outcome.assertFails(REJECTED, "<stdin>:1:3", "insert ')'", "<stdin>:2:4", "delete '#'");
    assertThat(outcome.out()).isEmpty();
    run(text, "parse", "--max-errors=1", sums, "-")
        .assertFails(REJECTED, "2:4: there are more", "use --max-errors");
  }

  @Test
  void tracesOnStandardError() {
    Outcome outcome = run("(a)", "parse", "--trace", grammar, "-");
    assertThat(outcome.out()).startsWith("Group");
    assertThat(outcome.err())
        .contains("1:2-1:3         built Word 'a'\n1:3-1:4         read  ')'\n");
  }

  @Test
  void aMissingFileOrADirectoryIsABadCall() {
    run(")", "parse", grammar, "@missing", folder, "-")
        .assertFails(
            UNUSABLE, "@missing: there is no such file", folder + " is a directory", "<stdin>:1:1");
  }

  @Test
  void decodesByTheCharset() throws IOException {
    Path file = Files.writeString(folder.resolve("old.txt"), "café", StandardCharsets.ISO_8859_1);
    run("", "parse", grammar, file).assertFails(REJECTED, file + ":1:4");
    run("", "parse", "--charset", "latin1", grammar, file).assertPrints("Word(text: \"café\")\n");
  }

  @Test
  void printsAsDeepATreeAsTheLimitAllows() {
    String deep = "(".repeat(100_000) + ")".repeat(100_000);
    run(deep, "parse", "--max-depth", 50, grammar, "-")
        .assertFails(REJECTED, "<stdin>:1:", "--max-depth");
    Outcome outcome = run(deep, "parse", "--max-depth", 1_000_000, grammar, "-");
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out().lines().count()).isEqualTo(200_000);
  }

  @Test
  void refusesAHugeFileWithoutReadingIt() throws IOException {
    Path sparse = folder.resolve("huge");
    try (var file = new RandomAccessFile(sparse.toFile(), "rw")) {
      file.setLength(1_100_000_000);
    }
    run("", "parse", grammar, sparse).assertFails(REJECTED, "the file has 1100000000 bytes");
  }

  @Test
  void explainsABadCall() {
    run("").assertFails(UNUSABLE, "subcommand", "prodigram --help");
    run("", "prase").assertFails(UNUSABLE, "Did you mean: prodigram parse");
    run("", "parse", grammar).assertFails(UNUSABLE, "FILE", "prodigram parse --help");
    run("", "parse", grammar, "-", "-").assertFails(UNUSABLE, "only once");
    run("", "parse", "--charset=klingon", grammar, "-")
        .assertFails(UNUSABLE, "no charset 'klingon'");
    run("", "parse", "--max-depth=0", grammar, "-").assertFails(UNUSABLE, "at least 1");
  }

  @Test
  void hasHelp() {
    Outcome outcome = run("", "parse", "--help");
    assertThat(outcome.status()).isEqualTo(ExitStatus.OK);
    assertThat(outcome.out()).contains("GRAMMAR FILE...");
  }
}
