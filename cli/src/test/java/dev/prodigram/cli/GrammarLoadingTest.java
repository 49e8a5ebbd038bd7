package dev.prodigram.cli;

import static com.google.common.truth.Truth.assertThat;
import static dev.prodigram.cli.Outcome.run;
import static dev.prodigram.cli.io.ExitStatus.REJECTED;
import static dev.prodigram.cli.io.ExitStatus.UNUSABLE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The many ways in which a grammar can be laid out, or be wrong. */
class GrammarLoadingTest {
  private static final String IMPORTS = "import dev.prodigram.*;\n";

  @TempDir Path folder;

  private Path write(String name, String source) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, source);
  }

  @Test
  void findsTypesInOtherFilesAndPackagesAndWritesNothing() throws IOException {
    write("module-info.java", "module app { requires not.there; }");
    write("a/b/Broken.java", "not Java at all");
    write(
        "a/b/Key.java", "package a.b;" + IMPORTS + "@Token(\"[a-z]+\") record Key(String text) {}");
    write(
        "c/Size.java", "package c;" + IMPORTS + "@Token(\"[0-9]+\") public record Size(int n) {}");
    Path grammar =
        write(
            "a/b/Pair.java",
            "package a.b;"
                + IMPORTS
                + "@Grammar @Production(\"key size\") record Pair(Key key, c.Size size) {}");
    run("x 1", "parse", grammar, "-")
        .assertPrints("Pair\n  key: Key(text: \"x\")\n  size: Size(n: 1)\n");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).count()).isEqualTo(5);
    }
  }

  @Test
  void findsSiblingsInAFolderNotNamedAfterThePackage() throws IOException {
    write("Key.java", "package p.q;" + IMPORTS + "@Token(\"[a-z]+\") record Key(String text) {}");
    Path grammar =
        write(
            "Box.java",
            "package p.q;" + IMPORTS + "@Grammar @Production(\"key\") record Box(Key key) {}");
    run("x", "parse", grammar, "-").assertPrints("Box\n  key: Key(text: \"x\")\n");
  }

  @Test
  void takesJSpecifyAByteOrderMarkAndANestedGrammar() throws IOException {
    Path grammar =
        write(
            "Outer.java",
            "\uFEFF"
                + IMPORTS
                + """
            class Outer {
              @Grammar @Production("'é' word:/[a-z]+/?")
              record Inner(@org.jspecify.annotations.Nullable String word) {}
            }
            """);
    run("é", "parse", grammar, "-").assertPrints("Inner(word: null)\n");
  }

  @Test
  void choosesAmongSeveralGrammars() throws IOException {
    String source =
        IMPORTS
            + "@Grammar @Production(\"'x'\") record A() {} @Grammar @Production(\"'x'\") record B() {}";
    run("x", "parse", write("B.java", source), "-").assertPrints("B()\n");
    Path both = write("other/Both.java", source);
    run("x", "parse", both, "-").assertFails(UNUSABLE, "--grammar: A, B");
    run("x", "parse", "--grammar=A", both, "-").assertPrints("A()\n");
    run("x", "parse", "--grammar=C", both, "-").assertFails(UNUSABLE, "no grammar C");
  }

  @Test
  void givesEachFileAFreshInstance() throws IOException {
    String source =
        IMPORTS
            + """
        @Grammar(start = int.class)
        class Counter {
          private int count;
          private Counter(%s) {}
          @Production("'x'") int next() { return ++count; }
        }
        """;
    Path input = write("x.txt", "x");
    run("", "parse", write("Counter.java", source.formatted("")), input, input)
        .assertPrints(("==> " + input + " <==\n1\n").repeat(2));
    run("", "parse", write("Counter.java", source.formatted("int start")), input)
        .assertFails(UNUSABLE, "Counter has productions on instance methods", "no arguments");
  }

  @Test
  void survivesTheGrammarsOwnCode() throws IOException {
    Path grammar =
        write(
            "Rash.java",
            IMPORTS
                + """
            @Grammar(start = Rash.Value.class)
            class Rash {
              record Value(int n) { public int n() { throw new IllegalStateException("no access"); } }
              @Production("'throw'") static Value fail() { throw new IllegalStateException("no luck"); }
              @Production("'loop'") static Value loop() { return loop(); }
              @Production("'print'") static Value print() { return new Value(1); }
            }
            """);
    run("throw", "parse", grammar, "-").assertFails(REJECTED, "<stdin>:1:1", "no luck");
    run("loop", "parse", grammar, "-").assertFails(REJECTED, "<stdin>");
    run("print", "parse", grammar, "-").assertFails(UNUSABLE, "no access (Rash.java:4)");
  }

  @Test
  void showsWhatTheCompilerSays() throws IOException {
    Path misspelt = write("A.java", IMPORTS + "@Grammar @Production(\"NOPE\") record A() {}");
    run("", "parse", misspelt, "-").assertFails(UNUSABLE, misspelt + ":2: error: [unknown-symbol]");
    Path broken = write("B.java", "record B( {}");
    run("", "parse", broken, "-").assertFails(UNUSABLE, broken + ":1: error:", "does not compile");
  }

  @Test
  void explainsAFileThatIsNoGrammar() throws IOException {
    run("", "parse", write("Plain.java", "class Plain {}"), "-").assertFails(UNUSABLE, "@Grammar");
    run("", "parse", write("Empty.java", ""), "-").assertFails(UNUSABLE, "@Grammar");
    run("", "parse", write("data.json", "{}"), "-").assertFails(UNUSABLE, "not a .java file");
    run("", "parse", folder.resolve("Gone.java"), "-").assertFails(UNUSABLE, "no such file");
    run("", "parse", folder, "-").assertFails(UNUSABLE, "is a directory");
    Path legacy =
        Files.writeString(folder.resolve("Old.java"), "\n// é.", StandardCharsets.ISO_8859_1);
    run("", "parse", legacy, "-").assertFails(UNUSABLE, "line 2", "UTF-8");
    run("", "parse", write("User.java", "record User(Old old) {}"), "-")
        .assertFails(UNUSABLE, legacy + " has malformed bytes");
  }
}
