package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.cli.io.CommandException;
import dev.prodigram.cli.load.LoadedGrammar;
import dev.prodigram.processor.explain.ForkAudit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String SUMS = "%token NUM\n%%\nsum: NUM\n   | sum '+' sum\n";

  private static final String JAVA_SUMS =
      """
      import dev.prodigram.*;

      @Grammar %s
      sealed interface Sum {
        @Token("[0-9]+") record Num(int value) implements Sum {}
        @Production("left '+' right") record Add(Sum left, Sum right) implements Sum {}
      }
      """;

  private static final String ARROWS =
      """
      import dev.prodigram.*;
      import java.util.*;

      @Grammar
      @Precedence({"right '?' Arrow"})
      sealed interface Js {
        @Token("[a-z]+") record Name(String text) implements Js {}
        @Production("'(' inner ')'") record Group(Js inner) implements Js {}
        @Production("test '?' yes ':' no") record Cond(Js test, Js yes, Js no) implements Js {}
        @Fork
        @Production("('(' parameter ')' (':' type)? | parameter) '=>' body")
        record Arrow(Name parameter, Optional<Name> type, Js body) implements Js {}
      }
      """;

  @TempDir Path folder;

  @Test
  void countsAsBisonDoes() throws IOException {
    check("sums.y", "%left '+'\n" + SUMS).assertPrints("3 rules, 6 states, 0 conflicts\n");
  }

  @Test
  void explainsAYaccConflictOnItsLine() throws IOException {
    Outcome outcome = check("sums.y", SUMS);

    outcome.assertFails(1, "sums.y:4: error: [ambiguous-grammar] `NUM + NUM + NUM`", "%left '+'");
    assertThat(outcome.out()).isEqualTo("3 rules, 6 states, 1 conflict\n");
  }

  @Test
  void countsEachMoveThatGivesWay() throws IOException {
    assertThat(check("three.y", "%%\ns: a | b | c; a: 'x'; b: 'x'; c: 'x';").out())
        .isEqualTo("7 rules, 7 states, 2 conflicts\n");
  }

  @Test
  void aWarningIsNoError() throws IOException {
    check("spare.y", "%%\ns: 'x';\nspare: 'y';").assertFails(0, "spare.y:3: warning: [unused]");
  }

  @Test
  void showsASyntaxError() throws IOException {
    check("broken.y", "%%\ns: 'x' ) ;").assertFails(1, "broken.y:2:8");
  }

  @Test
  void checksJava() throws IOException {
    check("Sum.java", JAVA_SUMS.formatted("@Precedence(\"left '+'\")"))
        .assertPrints("3 rules, 6 states, 0 conflicts\n");
  }

  @Test
  void provesAForkThatOneFarTokenDecides() throws IOException {
    String plain = ARROWS.replace("(':' type)? ", "").replace("Optional<Name> type, ", "");

    assertThat(check("Js.java", plain).out()).startsWith("@Fork on Arrow: proved unambiguous\n");
  }

  @Test
  void findsATextWhoseReadingsPartTwice() throws IOException {
    Path file = Files.writeString(folder.resolve("Js.java"), ARROWS);
    Outcome outcome = Outcome.run("", "check", "--search", "2", file);

    String text = "`a ? ( a ) : a => ( a ) : a => a`";
    outcome.assertFails(1, "error: [ambiguous-grammar] " + text);
    assertThat(outcome.out()).contains("@Fork on Arrow: ambiguous, as in " + text);
    Outcome.run("", "check", "--search", "0", file).assertFails(2, "from 1 to");
  }

  @Test
  void aSearchThatEndsTooSoonProvesNothing() throws CommandException {
    LoadedGrammar loaded = LoadedGrammar.ofJava("Js.java", ARROWS).get(0);

    assertThat(loaded.auditForks(50, remark -> {}).get(0).status())
        .isEqualTo(ForkAudit.Status.UNKNOWN);
  }

  @Test
  void showsWhatPrioritiesChooseAndAForkThatDoesNothing() throws IOException {
    String source =
        """
        import dev.prodigram.*;

        @Grammar sealed interface Word {
          @Fork(priority = -1) @Production("'a' 'b'?") record Low() implements Word {}
          @Production("'a' 'c'?") record High() implements Word {}
          @Fork @Production("'d'") record Alone() implements Word {}
        }
        """;

    String out = check("Word.java", source).out();
    assertThat(out).contains("@Fork on Low: priorities choose, as in `a`; no tie found");
    assertThat(out).contains("@Fork on Alone: covers no conflict");
  }

  @Test
  void countsAJavaGrammarWithAConflict() throws IOException {
    Outcome outcome = check("Sum.java", JAVA_SUMS.formatted(""));

    outcome.assertFails(1, "Sum.java:6: error: [");
    assertThat(outcome.out()).isEqualTo("3 rules, 6 states, 1 conflict\n");
  }

  @Test
  void whatTheParserDecidesIsNoConflict() throws IOException {
    String grammar =
        """
        import dev.prodigram.*;
        @Grammar @Production("A %1$s 'a' | B %1$s 'b'") record Late() {
          %2$s @Production("'x'") record A() {}
          @Production("'x'") record B() {}
        }
        """;
    String decided = " 0 conflicts; further lookahead or @Fork decides 1 choice\n";
    assertThat(check("Late.java", grammar.formatted("'y'", "")).out()).endsWith(decided);
    assertThat(check("Late.java", grammar.formatted("'y'+", "@Fork")).out()).endsWith(decided);
    assertThat(check("Late.java", grammar.formatted("'y'+", "")).out()).endsWith(" 1 conflict\n");
  }

  @Test
  void refusesABadCall() throws IOException {
    check("notes.txt", "").assertFails(2, "neither a .java file nor a Yacc file");
    check("Plain.java", "class Plain {}").assertFails(2, "@Grammar");
    Outcome.run("", "check", folder.resolve("absent.y")).assertFails(2, "no such file");
    Outcome.run("", "check").assertFails(2, "FILE");
  }

  private Outcome check(String name, String text) throws IOException {
    return Outcome.run("", "check", Files.writeString(folder.resolve(name), text));
  }
}
