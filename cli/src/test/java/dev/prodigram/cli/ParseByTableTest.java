package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParseByTableTest {
  private static final String LISTS = "%token ID\n%%\ns: '(' l ')' | ID; l: s l | %empty";
  private static final String SUMS = "%%\ne: e '+' e | e '<' e | 'n'";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"ll1", "slr1", "lalr1", "lr1", "prodigram"})
  void everyTableGivesTheSameTree(String mode) throws IOException {
    parse(LISTS, "(ID ')'", "--mode", mode)
        .assertPrints("s\n  '('\n  l\n    s\n      ID\n    l\n  ')'\n");
    parse(LISTS, "(ID\n", "--mode", mode).assertFails(1, "<stdin>:2:1: expected", "end of input");
    parse(LISTS, "(IDs)", "--mode", mode).assertFails(1, "<stdin>:1:2: IDs) is not the name");
  }

  @Test
  void stopsAtAConflictOnlyIfItIsReached() throws IOException {
    parse(SUMS, "n+n", "--mode", "lr0").assertFails(0);
    parse(SUMS, "n+n+n").assertFails(1, "1:4", "conflict on '+': shift, or reduce e -> e '+' e");
  }

  @ParameterizedTest
  @ValueSource(strings = {"lr0", "lr1"})
  void appliesPrecedence(String mode) throws IOException {
    String yacc = "%nonassoc '<'\n%left '+'\n" + SUMS;

    assertThat(
            parse(yacc, "n+n+n<n", "--mode", mode, "--trace")
                .err()
                .lines()
                .filter(line -> line.contains("reduce e -> e"))
                .map(line -> line.replaceAll(".*, |:.*", ""))
                .toList())
        .containsExactly("'+'", "'<'", "$")
        .inOrder();
    parse(yacc, "n<n<n", "--mode", mode).assertFails(1, "1:4");
  }

  @Test
  void printsADeepTreeAsJson() throws IOException {
    String out = parse(LISTS, "(".repeat(20_000) + ")".repeat(20_000), "--format", "json").out();

    assertThat(out).startsWith("{\"@type\":\"Derivation\",\"symbol\":\"s\",\"children\":[{");
    assertThat(out.lines().count()).isEqualTo(1);
    parse(LISTS, "ID", "--max-depth", "3").assertFails(2, "generated parser");
  }

  private Outcome parse(String yacc, String text, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("grammar.y"), yacc);
    return Outcome.run(
        text, Stream.concat(Stream.of("parse", file, "-"), Stream.of(options)).toArray());
  }
}
