package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final String GRAMMAR =
      """
      import dev.prodigram.*;
      import java.util.*;

      @Grammar
      @Comment(open = "/*", close = "*/", nested = true)
      @Precedence({"left '+'", "prefix '-'", "right '^'"})
      sealed interface Term {
        @Token("[0-9]+") record Num(int value) implements Term {}
        @Production("a '+' b") record Add(Term a, Term b) implements Term {}
        @Production("a '^' b") record Power(Term a, Term b) implements Term {}
        @Production("'-' a") record Negate(Term a) implements Term {}
        @Production("'[' items ']'") record Row(Items items) implements Term {}
        @Production("all* % ','") record Items(List<Term> all) {}
        @Production("'{' body '}'") record Block(Step body) implements Term {}
        @Production(%s) record Odd() implements Term {}

        sealed interface Step {}
        @Production("'go'i") record Go() implements Step {}
        @Prefer("'else'")
        @Production("'if' yes ('else' no)?") record If(Step yes, Optional<Step> no) implements Step {}
      }
      """
          .replace("%s", "\"'\\\\'\\\"*/\\\\\\\\' | 'é\\\\n' | '\\\\''\"");

  @TempDir Path folder;

  @Test
  void foldsShorthandBackForEbnf() throws IOException {
    Outcome outcome = export("ebnf");

    assertThat(outcome.out()).startsWith("Term ::= Num\n       | Term '+' Term\n");
    assertThat(outcome.out()).contains("Items ::= (Term (',' Term)*)?\n");
    assertThat(outcome.out()).contains("'if' Step ('else' Step)?\n");
    assertThat(outcome.out()).contains("GO ::= [Gg] [Oo]\n");
    assertThat(outcome.out()).contains(" ::= \"'\" '\"' '*' '/' '\\'\n");
    assertThat(outcome.out()).contains(" ::= #xE9 #xA\n");
    outcome.assertFails(0, "EBNF cannot say precedence", "begin with /* nest");
  }

  @Test
  void theBisonFileHasTheGrammarsAutomaton() throws IOException {
    Path file = folder.resolve("out/term.y");
    export("bison", "-o", file).assertPrints("");

    assertThat(Files.readString(file)).contains("'-' Term %prec LEVEL");
    assertThat(Outcome.run("", "check", file)).isEqualTo(Outcome.run("", "check", grammar()));
  }

  @Test
  void bisonBuildsItWithNoConflict() throws IOException, InterruptedException {
    export("bison", "-o", folder.resolve("term.y"));
    assertThat(Program.output(folder, Map.of(), List.of("bison", "-Werror", "-Wother", "term.y")))
        .isEmpty();
  }

  @Test
  void saysThatBisonCannotWaitToIdentifyAnOperator() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Set.java"),
            """
            import dev.prodigram.*;
            @Grammar @Precedence({"left '+'", "left '*'"}) @Production("to '*' '='") record Set(Term to) {
              sealed interface Term {}
              @Production("'x'") record Leaf() implements Term {}
              @Production("a ('+' | '*') b") record Both(Term a, Term b) implements Term {}
            }
            """);

    Outcome.run("", "export", "--format", "bison", file)
        .assertFails(0, "does not identify some operators");
  }

  @Test
  void everyFormatSaysThatItLeavesACursorOut() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Line.java"),
            """
            import dev.prodigram.*;
            @Grammar @Production("text") record Line(String text) {
              @Token("#+") static String rest(dev.prodigram.runtime.Cursor at) { return at.readLine(); }
            }
            """);
    for (String format : List.of("ebnf", "bison", "tree-sitter", "textmate")) {
      Outcome.run("", "export", "--format", format, file)
          .assertFails(0, "rest reads on with a Cursor");
    }
  }

  @Test
  void saysWhereBisonWouldChooseOtherwise() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Pick.java"),
            """
            import dev.prodigram.*;
            @Grammar @Production("(A | Pick.B) 'y'") sealed interface Pick {
              @Production("'x'") record A() implements Pick {}
              @Prefer("'y'") @Production("'x'") record B() implements Pick {}
            }
            """);

    Outcome.run("", "export", "--format", "bison", file).assertFails(0, "choose otherwise", "'y'");
  }

  @Test
  void noTreeSitterRuleMatchesTheEmptyText() throws IOException {
    Outcome outcome = export("tree-sitter");

    assertThat(outcome.out()).contains("row: $ => seq('[', optional($.items), ']'),");
    assertThat(outcome.out()).contains("items: $ => seq($._term, repeat(seq(',', $._term))),");
    assertThat(outcome.out()).contains("power: $ => prec.right(3, seq($._term, '^', $._term)),");
    assertThat(outcome.out()).contains("'\\'\"*/\\\\'");
    outcome.assertFails(0, "@Prefer becomes a dynamic precedence");
  }

  @Test
  void listsTheConflictsThatTreeSitterMustBeToldOf() throws IOException {
    assertThat(export("tree-sitter").out()).contains("conflicts: $ => [],");
    Path file =
        Files.writeString(
            folder.resolve("Late.java"),
            """
            import dev.prodigram.*;
            @Grammar @Production("A 'y' 'a' | B 'y' 'b' | Row ',' 'c'") record Late() {
              @Production("'x'") @Production("'z'") record A() {}
              @Fork(priority = 2) @Production("'x'") record B() {}
              @Production("'r'+ % ','") record Row() {}
            }
            """);
    String out = Outcome.run("", "export", "--format", "tree-sitter", file).out();
    assertThat(out).containsMatch("conflicts: . => \\[(\\s+\\[(..a, ..b|..row)],){2}\\s+],");
    assertThat(out).contains(" a: $ => choice('x', 'z'),");
    assertThat(out).contains(" b: $ => prec.dynamic(2, 'x'),");
  }

  @Test
  void ebnfShowsALongProductionWhole() throws IOException {
    String parts = "'a'? 'b'? 'c'? 'd'? 'e'? 'f'? 'g'? 'h'? 'i'? 'j'? 'k'";
    Path file =
        Files.writeString(
            folder.resolve("Many.java"),
            "import dev.prodigram.*; @Grammar(skip = {}) @Production(\""
                + parts
                + "\") record Many() {}");
    Outcome.run("", "export", "--format", "ebnf", file).assertPrints("Many ::= " + parts + "\n");
  }

  @Test
  void textMateColoursTokens() throws IOException {
    String out = export("textmate").out();

    assertThat(out).contains("{\"name\": \"constant.numeric.term\", \"match\": \"(?:[0-9]+)\"}");
    assertThat(out).contains("(?:else|[Gg][Oo]|if)(?!\\\\w)");
    assertThat(out)
        .contains("\"end\": \"\\\\*\\\\/\", \"patterns\": [{\"include\": \"#comment0\"}]");
  }

  @Test
  void refusesABadCall() throws IOException {
    export("antlr").assertFails(2, "tree-sitter");
    export("ebnf", "-o", grammar()).assertFails(2, "is the grammar itself");
    Path broken = Files.writeString(folder.resolve("broken.y"), "%%\ns: t;");
    Outcome.run("", "export", "--format", "ebnf", broken).assertFails(2, "broken.y:2: error:");
  }

  private Path grammar() throws IOException {
    return Files.writeString(folder.resolve("Term.java"), GRAMMAR);
  }

  private Outcome export(String format, Object... more) throws IOException {
    return Outcome.run(
        "",
        Stream.concat(Stream.of("export", "--format", format, grammar()), Stream.of(more))
            .toArray());
  }
}
