package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  @Test
  void writesRecordsToStandardOutput() throws IOException {
    Path file = write("%token NUM\n%left '+'\n%%\nsum: NUM { $$ = $1; } | sum '+' { f(); } sum");

    Outcome.run("", "import", "--package", "org.example", file)
        .assertPrints(
            """
            package org.example;

            import dev.prodigram.Grammar;
            import dev.prodigram.Precedence;
            import dev.prodigram.Production;
            import dev.prodigram.Token;

            @Grammar(start = MyLanguage.Sum.class)
            @Precedence(
                yacc = true,
                value = {
                  "left '+'",
                })
            public interface MyLanguage {
              // Yacc leaves these tokens to a lexer. Each matches its own name until you give it a regex.
              @Token String NUM = "NUM";

              sealed interface Sum {}

              @Production("num:NUM")
              record SumNum(String num) implements Sum {}

              @Production("sum '+' sum2")
              record SumPlus(Sum sum, Sum sum2) implements Sum {}
            }
            """);
  }

  @Test
  void keepsThePrecedenceOfARule() throws IOException {
    String file = "%left '-'\n%left '*'\n%precedence NEG\n%%\ne: 'n' | e '*' e | '-' e %prec NEG";

    assertThat(parse(file, "-n*n")).startsWith("EAsterisk");
  }

  @Test
  void shiftsWhereYaccWould() throws IOException {
    String file = "%%\ns: 'x' | \"if\" s | \"if\" s \"else\" s";

    assertThat(parse(file, "if if x else x")).startsWith("SIf");
    assertThat(parse("%precedence '+'\n%%\ne: 'n' | e '+' e", "n+n+n"))
        .containsMatch("^EPlus\\s+e: EN");
  }

  @Test
  void reducesTheEarlierRuleWhereYaccWould() throws IOException {
    assertThat(parse("%%\ns: b '.' | a '.'; a: 'x'; b: 'x';", "x.")).startsWith("SA");
  }

  @Test
  void speaksOfTheEndOfInputByARegex() throws IOException {
    assertThat(parse("%%\ns: b | a; a: 'x'; b: 'x';", "x ")).containsMatch("^WholeInput\\s+s: SA");
    assertThat(parse("%token END 0\n%%\ns: 'x' END | 'x' ';'", "x")).startsWith("SEnd");
  }

  @Test
  void survivesAwkwardNamesAndLiterals() throws IOException {
    String file =
        """
        %token STRING string.2 _
        %%
        string: class Class to-string production list '\\'' '\\\\' '"' '\\t' "*/" "\\\\u000a" "\u00e9" '\\1'
        class: STRING | string.2 | _ | error; Class: %empty; to-string: 'a'; production: 'b';
        list: imported; imported: imported_parser; imported_parser: 'c'
        """;

    assertThat(parse(file, "STRING a b c ' \\ \" \t*/ \\u000a \u00e9 \1")).startsWith("String2");
  }

  @Test
  void refusesABadCall() throws IOException {
    Path file = write("%%\ns: 'x'");
    Path taken = Files.writeString(folder.resolve("Taken.java"), "mine");

    Outcome.run("", "import", file, "-o", taken).assertFails(2, "exists already");
    assertThat(Files.readString(taken)).isEqualTo("mine");
    Outcome.run("", "import", file, "-o", folder.resolve("a-b.java")).assertFails(2, "cannot name");
    Outcome.run("", "import", file, "--package", "a;b").assertFails(2, "package name");
  }

  @Test
  void writesNothingForABrokenFile() throws IOException {
    Path output = folder.resolve("Broken.java");

    Outcome.run("", "import", write("%%\ns: t"), "-o", output).assertFails(1, "[unknown-symbol]");
    assertThat(Files.exists(output)).isFalse();
  }

  /** Imports the file, and parses the text with the result. */
  private String parse(String yacc, String text) throws IOException {
    Path java = Files.createTempDirectory(folder, "import").resolve("Imported.java");
    Outcome.run("", "import", write(yacc), "-o", java).assertFails(0);
    Outcome parsed = Outcome.run(text, "parse", java, "-");
    assertThat(parsed.err()).isEmpty();
    return parsed.out();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("my_language.y"), text);
  }
}
