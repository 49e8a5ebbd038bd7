package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has tree-sitter build a parser from each export, and parse texts of the grammar with it. */
class TreeSitterExportTest {
  private static final String SAMPLES = "../samples/src/main/java/dev/prodigram/samples/";

  @TempDir Path folder;

  @Test
  void groupsAsTheGrammarDoes() throws Exception {
    build(
        Files.writeString(
            folder.resolve("E.java"),
            """
            import dev.prodigram.*;
            import java.util.Optional;
            @Grammar(skip = {"\\\\s+", "--.*"}) @Comment(open = "#")
            @Precedence({"left '+'", "prefix '-'", "right '^'"})
            sealed interface E {
              @Token("[0-9]+") record N(int value) implements E {}
              @Production("a '+' b") record Add(E a, E b) implements E {}
              @Production("a '^' b") record Power(E a, E b) implements E {}
              @Production("'-' a") record Negate(E a) implements E {}
              @Production("'{' step '}'") record Block(Step step) implements E {}
              @Production("'[' (A 'y'+ 'a' | B 'y'+ 'b')") record Late() implements E {}
              @Fork @Production("'x'") record A() {}
              @Production("'x'") record B() {}
              sealed interface Step {}
              @Production("'go'i") record Go() implements Step {}
              @Prefer("'else'") @Production("'if' yes ('else' no)?")
              record If(Step yes, Optional<Step> no) implements Step {}
            }
            """));
    assertThat(tree("1 + -2 ^ 3 ^ 4 + 5"))
        .isEqualTo("(add (add (n) (negate (power (n) (power (n) (n))))) (n))");
    assertThat(tree("1 -- + 2\n^ 3")).isEqualTo("(power (n) (n))");
    assertThat(tree("{if if GO else go}")).isEqualTo("(block (if (if (go) (go))))");
    assertThat(tree("[x y y # which?\ny b")).isEqualTo("(late (b) (comment))");
  }

  @ParameterizedTest
  @ValueSource(strings = {"calculator/Calculator", "json/Json", "notation/Notation", "sql/Sql"})
  void parsesRandomTextsOfASample(String sample) throws Exception {
    Path grammar = Path.of(SAMPLES + sample + ".java");
    build(grammar);
    List<String> arguments =
        new ArrayList<>(List.of("parse", "--debug-build", "--stat", "--quiet"));
    String all = Outcome.run("", "generate", "--null", "--count", 50, grammar).out();
    List<String> texts = List.of(all.split("\0", -1)).subList(0, 50);
    for (String text : texts) {
      arguments.add(Files.writeString(folder.resolve("text" + arguments.size()), text).toString());
    }
    assertThat(treeSitter(arguments)).contains("successful parses: " + texts.size() + ";");
  }

  /** These have tokens that need a scanner or look-around, so their texts need not parse. */
  @ParameterizedTest
  @ValueSource(strings = {"csv/Csv", "lua/Lua", "python/Snake", "shell/Shell", "toml/Toml"})
  void buildsAParserForASample(String sample) throws Exception {
    build(Path.of(SAMPLES + sample + ".java"));
    assertThat(Files.readString(folder.resolve("src/parser.c"))).contains("sym_source_file");
  }

  private void build(Path grammar) throws Exception {
    Outcome.run(
            "", "export", "--format", "tree-sitter", "-o", folder.resolve("grammar.js"), grammar)
        .assertFails(0);
    treeSitter(List.of("generate", "--js-runtime", "native"));
  }

  /** What is inside the root, without places. */
  private String tree(String text) throws Exception {
    Files.writeString(folder.resolve("text"), text);
    return treeSitter(List.of("parse", "--debug-build", "--no-ranges", "text"))
        .replaceAll("(?s).*\\(source_file\\s+(.*)\\).*", "$1")
        .replaceAll("\\s+", " ");
  }

  private String treeSitter(List<String> arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("tree-sitter"));
    command.addAll(arguments);
    String home = folder.toString();
    return Program.output(
        folder, Map.of("HOME", home, "XDG_CACHE_HOME", home, "XDG_CONFIG_HOME", home), command);
  }
}
