package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds with the manual's Gradle set-up, and again after each edit. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class GradleIT {
  private static final String SOURCES = "src/main/java/demo/";

  /**
   * A class file hides this {@code @Nullable} from javac 17, so the grammar must be read as source.
   */
  private static final String GRAMMAR =
      """
      package demo;
      import dev.prodigram.*;
      import java.lang.annotation.*;
      @Grammar @Production("'%s' sign?") record Expr(@Expr.Nullable %s sign) {
        @Target(ElementType.TYPE_USE) @interface Nullable {}
        enum Inner { PLUS }
      }
      """;

  @TempDir Path project;

  /** A daemon that was told to stop may write here a moment longer, so Maven cleans it. */
  private final Path home = Path.of("target/gradle-home").toAbsolutePath();

  private Shell shell;

  @Test
  void eachBuildHasTheParserOfTheSourceAsItIs() throws Exception {
    shell =
        new Shell(project, Checkout.JDK)
            .set("GRADLE_USER_HOME", home)
            .set("RUNTIME", Checkout.jar("runtime"));
    assumeTrue(shell.run("command -v gradle").status() == 0, "gradle is not on the PATH");
    Checkout.install(project.resolve("repository"));
    shell.write("settings.gradle.kts", "");
    shell.write(
        "build.gradle.kts", Checkout.block("docs/setup.md", "kotlin", "annotationProcessor"));
    shell.write(
        "gradle.properties",
        "org.gradle.daemon.idletimeout=60000\norg.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    shell.write(SOURCES + "Main.java", Checkout.readmeBlock("java", "class Main"));
    try {
      build("Expr", GRAMMAR.formatted("a", "Inner"));
      assertThat(parse("a plus")).isEqualTo("Expr[sign=PLUS]");

      assertThat(build("Other", "package demo; class Other {}"))
          .contains("Incremental compilation of 1 classes");
      assertThat(build("Expr", GRAMMAR.formatted("b", "Inner")))
          .contains("Incremental compilation");
      assertThat(parse("b")).isEqualTo("Expr[sign=null]");

      build("Sign", sign("plus"));
      build("Expr", GRAMMAR.formatted("b", "Sign"));
      for (String word : new String[] {"minus", "times"}) {
        build("Sign", sign(word));
        assertThat(parse("b " + word)).isEqualTo("Expr[sign=Sign[]]");
      }
    } finally {
      shell.run("gradle --stop");
    }
  }

  private static String sign(String word) {
    return "package demo; @dev.prodigram.Production(\"'" + word + "'\") record Sign() {}";
  }

  private String build(String type, String source) throws Exception {
    shell.write(SOURCES + type + ".java", source);
    return shell.output(
        "gradle --offline --info --warning-mode fail \"-Dmaven.repo.local=$PWD/repository\" compileJava");
  }

  private String parse(String text) throws Exception {
    shell.write("input.txt", text);
    return shell
        .output("java -cp \"build/classes/java/main:$RUNTIME\" demo.Main input.txt")
        .strip();
  }
}
