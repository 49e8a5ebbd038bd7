package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A project with the manual's Gradle set-up, whose package {@code lang} is a subproject. */
final class Gradle {
  private static final Pattern ERROR =
      Pattern.compile("(?m)^/.*/src/main/java/(\\S+):(\\d+): error: (.*)");

  private final Path project;
  private final Shell shell;
  private final Map<String, String> saved = new TreeMap<>();
  private String log = "";

  /** Skips the test if there is no Gradle. */
  Gradle(Path project, boolean hasLibraryProcessor) throws Exception {
    this.project = project;
    // A daemon that was told to stop may write in its home a moment longer, so Maven cleans that.
    shell =
        new Shell(project, Checkout.JDK)
            .set("GRADLE_USER_HOME", Path.of("target/gradle-home").toAbsolutePath());
    assumeTrue(shell.run("command -v gradle").status() == 0, "gradle is not on the PATH");
    Checkout.install(project.resolve("repository"));
    String script = Checkout.block("docs/setup.md", "kotlin", "annotationProcessor");
    shell.write("settings.gradle.kts", "include(\"lang\")");
    shell.write("build.gradle.kts", script + "dependencies { implementation(project(\":lang\")) }");
    shell.write(
        "lang/build.gradle.kts",
        hasLibraryProcessor
            ? script.replace("{ java }", "{ `java-library` }")
            : script.replace("{ java }", "{ `java-library` }").replaceAll(".*annotationProc.*", "")
                + "tasks.withType<JavaCompile> { options.compilerArgs.add(\"-parameters\") }");
    shell.write(
        "gradle.properties",
        "org.gradle.daemon.idletimeout=60000\n"
            + "org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
  }

  /** Saves and deletes files so that the project has just these. Gives each error's first line. */
  Build build(Map<String, String> files) throws Exception {
    for (String file : List.copyOf(saved.keySet())) {
      if (!files.containsKey(file)) {
        saved.remove(file);
        Files.delete(project.resolve(pathOf(file)));
      }
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      if (!file.getValue().equals(saved.put(file.getKey(), file.getValue()))) {
        shell.write(pathOf(file.getKey()), file.getValue());
      }
    }
    Shell.Result result =
        shell.run(
            "gradle --offline --info --warning-mode fail"
                + " \"-Dmaven.repo.local=$PWD/repository\" :compileJava");
    log = result.out() + result.err();
    List<Message> errors =
        ERROR
            .matcher(result.err())
            .results()
            .map(at -> new Message(at.group(1), Integer.parseInt(at.group(2)), true, at.group(3)))
            .distinct()
            .toList();
    assertWithMessage(result.err()).that(result.status() == 0).isEqualTo(errors.isEmpty());
    return new Build(
        errors,
        List.of(
            project.resolve("build/classes/java/main"),
            project.resolve("lang/build/classes/java/main")));
  }

  /** What the last build printed. */
  String log() {
    return log;
  }

  private static String pathOf(String file) {
    return (file.startsWith("lang/") ? "lang/" : "") + "src/main/java/" + file;
  }

  void stop() throws Exception {
    shell.run("gradle --stop");
  }
}
