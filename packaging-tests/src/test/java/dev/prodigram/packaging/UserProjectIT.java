package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds the README's example with the README's set-up, with every warning an error. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the README's commands are for a POSIX shell")
class UserProjectIT {
  private static final String TREE =
      "Binary[left=Num[value=1], op=ADD, right=Binary[left=Num[value=2], op=MUL, right=Num[value=3]]]\n";

  @TempDir static Path repository;

  @TempDir Path project;

  @BeforeAll
  static void install() throws IOException {
    Checkout.install(repository);
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Checkout#jdks")
  void maven(Path jdk) throws Exception {
    Shell shell = example(jdk, "src/main/java/");
    MavenProject.compile(shell, repository);
    assertThat(shell.output("java -cp \"target/classes:$RUNTIME\" demo.Main input.txt"))
        .isEqualTo(TREE);
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Checkout#jdks")
  void mavenAsANamedModule(Path jdk) throws Exception {
    Shell shell = example(jdk, "src/main/java/");
    shell.write("src/main/java/module-info.java", Checkout.readmeBlock("java", "module demo"));
    MavenProject.compile(shell, repository);
    assertThat(shell.output("java -p \"target/classes:$RUNTIME\" -m demo/demo.Main input.txt"))
        .isEqualTo(TREE);
  }

  @Test
  void mavenRegeneratesTheParserWhenARecordInAnotherFileChanges() throws Exception {
    Shell shell = example(Checkout.JDK, "src/main/java/");
    shell.write(
        "src/main/java/demo/Expr.java",
        "package demo; import dev.prodigram.*; @Grammar @Production(\"sign\") record Expr(other.Sign sign) {}");
    for (String word : List.of("plus", "minus")) {
      shell.write(
          "src/main/java/other/Sign.java",
          "package other; @dev.prodigram.Production(\"'" + word + "'\") public record Sign() {}");
      MavenProject.compile(shell, repository);
      shell.write("input.txt", word);
      assertThat(shell.output("java -cp \"target/classes:$RUNTIME\" demo.Main input.txt"))
          .isEqualTo("Expr[sign=Sign[]]\n");
    }
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Checkout#jdks")
  void plainJavac(Path jdk) throws Exception {
    Shell shell =
        example(jdk, "")
            .set("PRODIGRAM", Checkout.ROOT)
            .set("JDK_JAVAC_OPTIONS", "-Xlint:all -Werror");
    assertThat(shell.output(Checkout.readmeBlock("sh", "javac "))).isEqualTo(TREE);
  }

  private Shell example(Path jdk, String sources) throws IOException {
    Shell shell = new Shell(project, jdk).set("RUNTIME", Checkout.jar("runtime"));
    shell.write(sources + "demo/Expr.java", Checkout.readmeBlock("java", "interface Expr"));
    shell.write(sources + "demo/Main.java", Checkout.readmeBlock("java", "class Main"));
    shell.write("input.txt", "1 + 2 * 3\n");
    return shell;
  }
}
