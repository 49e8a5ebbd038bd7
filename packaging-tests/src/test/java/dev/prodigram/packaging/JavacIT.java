package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real javac shows: its encodings, its lint and its newer kinds of source file. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class JavacIT {
  private static final String JAVAC =
      "javac -Xlint:all -Werror -d out -cp \"$ANNOTATIONS:$RUNTIME\" -processorpath \"$PROCESSOR\" ";

  @TempDir Path project;

  @Test
  void escapedNamesBuildAsAscii() throws Exception {
    Shell shell = shell(Checkout.JDK);
    shell.write(
        "Unit.java",
        """
        import dev.prodigram.*;

        @Grammar @Printable
        enum Unit {
          @Production("'\\u03a9'") \\u03a9;

          public static void main(String[] args) {
            System.out.print((int) UnitPrinter.print(UnitParser.parse("\\u03a9")).charAt(0));
          }
        }
        """);
    shell.output(JAVAC + "-encoding US-ASCII Unit.java");
    assertThat(shell.output("java -cp \"out:$RUNTIME\" Unit")).isEqualTo("937");
  }

  @Test
  void aGrammarInACompactSourceFileIsToldWhy() throws Exception {
    Shell shell = shell(newerJdk());
    shell.write(
        "Hello.java",
        """
        import dev.prodigram.*;

        @Grammar
        @Production("name:/[a-z]+/")
        record Word(String name) {}

        void main() {
          IO.println(WordParser.parse("hello"));
        }
        """);
    Shell.Result result = shell.run(JAVAC + "Hello.java");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err())
        .containsMatch(
            "Hello.java:[3-5]: error: \\[inaccessible] Word is in a compact source file");
  }

  @Test
  void aCompactSourceFileUsesAGrammarBesideIt() throws Exception {
    Shell shell = shell(newerJdk());
    shell.write("Hello.java", "void main() { IO.print(WordParser.parse(\"hello\")); }");
    shell.write(
        "Word.java",
        "import dev.prodigram.*; @Grammar @Production(\"name:/[a-z]+/\") record Word(String name) {}");
    shell.output(JAVAC + "Hello.java Word.java");
    assertThat(shell.output("java -cp \"out:$RUNTIME\" Hello")).isEqualTo("Word[name=hello]");
  }

  private static Path newerJdk() {
    List<Path> jdks = Checkout.jdks();
    assumeTrue(jdks.size() > 1, "needs -Dprodigram.newerJdk, with JDK 25 or later");
    return jdks.get(1);
  }

  private Shell shell(Path jdk) {
    return new Shell(project, jdk)
        .set("ANNOTATIONS", Checkout.jar("annotations"))
        .set("RUNTIME", Checkout.jar("runtime"))
        .set("PROCESSOR", Checkout.jar("processor"));
  }
}
