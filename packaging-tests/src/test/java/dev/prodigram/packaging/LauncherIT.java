package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs ./prodigram in a skeleton of the checkout, where a script that copies the packaged jar plays
 * Maven's part.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the launcher is a POSIX shell script")
class LauncherIT {
  private static final String JSON = "samples/src/main/java/dev/prodigram/samples/json/Json.java";
  private static final String SOURCE = "my clone/runtime/src/main/Source.java";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void createSkeleton() throws IOException {
    shell = new Shell(folder, Checkout.JDK).prependPath(folder.resolve("bin"));
    shell
        .set("JAR", Checkout.ROOT.resolve("cli/target/prodigram.jar"))
        .set("JSON", "my clone/" + JSON);
    shell.write("my clone/pom.xml", "");
    for (String module : List.of("annotations", "runtime", "processor", "cli")) {
      shell.write("my clone/" + module + "/pom.xml", "");
      shell.write("my clone/" + module + "/src/main/Source.java", "");
    }
    shell.write("my clone/" + JSON, Files.readString(Checkout.ROOT.resolve(JSON)));
    script("my clone/prodigram", Files.readString(Checkout.ROOT.resolve("prodigram")));
    script(
        "bin/mvn",
        "#!/bin/sh\ncat; echo noise; echo build >>../builds; mkdir -p cli/target; cp \"$JAR\" cli/target");
  }

  private void script(String name, String text) throws IOException {
    Files.setPosixFilePermissions(
        shell.write(name, text), PosixFilePermissions.fromString("rwx------"));
  }

  @Test
  void printsWhatTheReadmeShows() throws Exception {
    String command = Checkout.readmeBlock("sh", "./prodigram parse").replaceAll("(?m)^mvn .*", "");
    assertThat(shell.run("cd 'my clone'\n" + command))
        .isEqualTo(new Shell.Result(0, Checkout.readmeBlock("text", "JsonObject"), ""));
  }

  @Test
  void worksThroughLinksAndInTheCLocale() throws Exception {
    String script =
        """
        ln -s '../my clone/prodigram' bin/relative
        ln -s "$PWD/bin/relative" bin/absolute
        echo '"é"' >'café 1.json'
        LC_ALL=C absolute parse "$JSON" 'café 1.json'
        rm 'café 1.json'
        """;
    assertThat(shell.output(script)).isEqualTo("JsonString(value: \"é\")\n");
  }

  @Test
  void buildsOnlyWhenASourceIsNewerThanTheJar() throws Exception {
    String version = "'my clone/prodigram' --version\n";
    assertThat(shell.output(version + version + "cat builds"))
        .isEqualTo(("prodigram " + Checkout.VERSION + "\n").repeat(2) + "build\n");
    Files.setLastModifiedTime(folder.resolve(SOURCE), FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(shell.output(version + "cat builds")).endsWith("build\nbuild\n");
  }

  @Test
  void stopsQuietlyWhenItsReaderDoes() throws Exception {
    shell.write("long.json", "[" + "1,".repeat(100_000) + "1]");
    assertThat(shell.run("'my clone/prodigram' parse \"$JSON\" long.json | head -n 1"))
        .isEqualTo(new Shell.Result(0, "JsonArray\n", ""));
  }

  @Test
  void showsAFailedBuild() throws Exception {
    script("bin/mvn", "#!/bin/sh\necho noise; exit 1");
    assertThat(shell.run("'my clone/prodigram' --version"))
        .isEqualTo(new Shell.Result(2, "", "noise\nprodigram: the build failed\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"java.base", "java.se"})
  void explainsAJavaWithNoCompiler(String modules) throws Exception {
    Shell.Result result =
        shell.run("java --limit-modules " + modules + " -jar \"$JAR\" parse \"$JSON\" -");
    assertThat(result.err()).matches("prodigram: .* has no compiler; .*\n");
    assertThat(result.status()).isEqualTo(2);
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Checkout#jdks")
  void theJarRunsAlone(Path jdk) throws Exception {
    shell.set("JAVA", jdk.resolve("bin/java"));
    assertThat(shell.run("echo null | \"$JAVA\" -jar \"$JAR\" parse \"$JSON\" -"))
        .isEqualTo(new Shell.Result(0, "NULL\n", ""));
  }
}
