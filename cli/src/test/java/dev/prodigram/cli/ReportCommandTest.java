package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.cli.io.ExitStatus;
import dev.prodigram.processor.ProdigramProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportCommandTest {
  private static final String GRAMMAR =
      """
      import dev.prodigram.*;
      import java.util.List;

      @Grammar
      @Comment(open = "/*", close = "*/")
      @Precedence({"left '+'", "right '<script>'"})
      sealed interface Expr {
        @Token String NAME = "[a-z]+";
        sealed interface Atom extends Expr {}
        @Production("name:NAME '(' args* % ',' ')'") record Call(String name, List<Expr> args) implements Atom {}
        @Production("left op right") record Binary(Expr left, Op op, Expr right) implements Expr {}
        @Production("'!' operand") record Not(Atom operand) implements Expr {}
        enum Op { @Production("'+'") ADD, @Production("'<script>'") TAG }
      }
      """;

  @TempDir Path folder;

  private Path write(String source) throws IOException {
    return Files.writeString(folder.resolve("Expr.java"), source);
  }

  private static List<String> all(String regex, String page) {
    return Pattern.compile(regex).matcher(page).results().map(match -> match.group(1)).toList();
  }

  @Test
  void drawsEachProductionOnceAsItWasWritten() throws IOException {
    Outcome outcome = Outcome.run("", "report", write(GRAMMAR));
    String page = outcome.out();
    assertThat(outcome).isEqualTo(new Outcome(ExitStatus.OK, page, ""));
    assertThat(all("<h3>(.*?)</h3>", page)).containsExactly("Expr", "Atom", "Op").inOrder();
    assertThat(all("<figcaption>(.*?)<small>", page))
        .containsExactly("Binary", "Not", "any Atom", "Call", "ADD", "TAG");
    assertThat(all("<text[^>]*>(.*?)</text>", all("<figcaption>Call(.*)", page).get(0)))
        .containsExactly("name", "NAME", "(", "args", "Expr", ",", ")")
        .inOrder();
    assertThat(page).contains("<td>NAME</td><td><code>[a-z]+</code></td>");
    assertThat(page).contains("<code>/*</code> to <code>*/</code>");
    assertThat(page).contains("<td>2</td><td>right</td><td><code>'&lt;script&gt;'</code></td>");
    assertThat(page).doesNotContain("<script");
  }

  @ParameterizedTest
  @ValueSource(strings = {"java/JavaSource", "python/Snake", "toml/Toml", "calculator/Calculator"})
  void everyNameLinksToItsDefinition(String sample) {
    String page =
        Outcome.run(
                "", "report", "../samples/src/main/java/dev/prodigram/samples/" + sample + ".java")
            .out();
    assertThat(page).contains("<svg");
    assertThat(all(" id=\"(.*?)\"", page))
        .containsAtLeastElementsIn(Set.copyOf(all("href=\"#(.*?)\"", page)));
    assertThat(all("(?<!\">)<g class=\"nonterminal\">(.*?)</g>", page)).isEmpty();
  }

  @Test
  void theProcessorOptionWritesTheSamePage() throws IOException {
    Path source = write(GRAMMAR);
    assertThat(compile(source, "-Aprodigram.report=false")).isEmpty();
    assertThat(Files.exists(folder.resolve("Expr.html"))).isFalse();
    assertThat(compile(source, "-Aprodigram.report=yes")).contains("takes true or false, not yes");
    assertThat(compile(source, "-Aprodigram.report")).isEmpty();
    Path named = folder.resolve("site/page.html");
    Outcome.run("", "report", source, "-o", named).assertPrints("");
    assertThat(Files.readString(folder.resolve("Expr.html"))).isEqualTo(Files.readString(named));
  }

  private String compile(Path source, String option) {
    var messages = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler()
        .run(
            null,
            messages,
            messages,
            "-proc:only",
            "-processor",
            ProdigramProcessor.class.getName(),
            option,
            "-d",
            folder.toString(),
            "-s",
            folder.toString(),
            source.toString());
    return messages.toString(StandardCharsets.UTF_8);
  }

  @Test
  void showsAForksPriority() throws IOException {
    String source =
        "import dev.prodigram.*; @Grammar @Fork(priority = 2) @Production(\"'x'\") record Expr() {}";
    assertThat(Outcome.run("", "report", write(source)).out()).contains("@Fork(priority = 2)");
  }

  @Test
  void drawsAGrammarWithConflicts() throws IOException {
    Outcome outcome = Outcome.run("", "report", write(GRAMMAR.replaceAll("@Precedence.*", "")));
    assertThat(outcome.out()).contains("<figcaption>Binary");
    assertThat(outcome.status()).isEqualTo(ExitStatus.OK);
  }

  @Test
  void writesNothingForABrokenGrammarOrOverSource() throws IOException {
    Outcome outcome = Outcome.run("", "report", write(GRAMMAR.replace("name:NAME", "name:NAEM")));
    outcome.assertFails(ExitStatus.UNUSABLE, "Expr.java:10: error: [unknown-symbol]");
    assertThat(outcome.out()).isEmpty();
    Path source = write(GRAMMAR);
    Outcome.run("", "report", source, "-o", source)
        .assertFails(ExitStatus.UNUSABLE, source + " is the grammar itself");
    Outcome.run("", "report", Files.writeString(folder.resolve("a.y"), "%%\na: 'x';\n"))
        .assertFails(ExitStatus.UNUSABLE, "a report is made from Java source");
  }
}
