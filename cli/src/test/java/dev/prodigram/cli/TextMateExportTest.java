package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Colours texts with the tokenizer of VS Code. */
class TextMateExportTest {
  private static final String MODULES = System.getProperty("prodigram.nodeModules", "");
  private static final String SAMPLES = "../samples/src/main/java/dev/prodigram/samples/";

  @TempDir Path folder;

  @Test
  void takesTheLongestTokenAndNestsComments() throws Exception {
    Path grammar =
        Files.writeString(
            folder.resolve("T.java"),
            """
            import dev.prodigram.*;
            @Grammar @Comment(open = "(*", close = "*)", nested = true)
            @Production("(INT | REAL | SHORT | LONG | NAME | 'if'i | '<' | '<=' | '(')*")
            record T() {
              @Token static final String INT = "[0-9]+";
              @Token static final String REAL = "[0-9]+[.][0-9]+";
              @Token static final String SHORT = "'[^']*'";
              @Token static final String LONG = "'''.*?'''";
              @Token static final String NAME = "\\\\p{L}+";
            }
            """);
    assertThat(colour(grammar, "IF iffy <= 1.5 2 '''a'b''' '' été (*(**)\nif*) ("))
        .containsExactly(
            "keyword.other.t IF",
            "variable.other.t iffy",
            "keyword.operator.t <=",
            "constant.numeric.t 1.5",
            "constant.numeric.t 2",
            "string.quoted.t '''a'b'''",
            "string.quoted.t ''",
            "variable.other.t été",
            "comment.block.t (*",
            "comment.block.t (*",
            "comment.block.t *)",
            "comment.block.t if",
            "comment.block.t *)",
            "keyword.operator.t (")
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource({
    "json/Json.java, json, null, -1e3, \"a\\\"b\"",
    "lua/Lua.java, lua, while, 0x1p4, \"a\\\"b\"",
    "java/JavaSource.java, javasource, class, 1_0.5f, \"a\\\"b\""
  })
  void coloursTheSamples(String file, String name, String keyword, String number, String string)
      throws Exception {
    assertThat(colour(Path.of(SAMPLES + file), String.join(" ", keyword, number, string)))
        .containsExactly(
            "keyword.other." + name + " " + keyword,
            "constant.numeric." + name + " " + number,
            "string.quoted." + name + " " + string)
        .inOrder();
  }

  private List<String> colour(Path grammar, String text) throws Exception {
    assumeFalse(MODULES.isEmpty(), "-Dprodigram.nodeModules names no folder with vscode-textmate");
    Path export = folder.resolve("export.json");
    Outcome.run("", "export", "--format", "textmate", "-o", export, grammar).assertFails(0);
    Files.writeString(folder.resolve("text"), text);
    String script = Path.of(getClass().getResource("colour.js").toURI()).toString();
    return Program.output(
            folder, Map.of("NODE_PATH", MODULES), List.of("node", script, "export.json", "text"))
        .lines()
        .toList();
  }
}
