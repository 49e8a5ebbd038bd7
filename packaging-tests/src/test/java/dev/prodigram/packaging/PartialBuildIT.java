package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.prodigram.packaging.Edit.replace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** javac, given only some files and the classes of an earlier build, as IntelliJ's builder does. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class PartialBuildIT {
  @TempDir Path folder;
  private final Map<String, String> saved = new TreeMap<>();

  /** The files that have changed since the last build without errors. */
  private final Set<String> dirty = new TreeSet<>();

  @Test
  void aSeriesOfEdits() throws Exception {
    assertThat(build(Scripts.files()).messages()).isEmpty();
    for (List<Edit> edits : Edit.series(Scripts.SEED, Scripts.breaking(), Scripts.HARMLESS)) {
      Map<String, String> files = Edit.apply(Scripts.files(), edits);
      assertWithMessage("after %s", edits)
          .that(build(files).outcome(Scripts.GRAMMAR, Scripts.TEXTS))
          .isEqualTo(Build.clean(folder, files).outcome(Scripts.GRAMMAR, Scripts.TEXTS));
    }
  }

  @Test
  void aMistakeIsShownInAFileThatIsNotBeingCompiled() throws Exception {
    build(Scripts.files());
    Edit rename = replace("demo/Statement.java", "NAME", "WORD");

    List<Message> shown = build(Edit.apply(Scripts.files(), List.of(rename))).messages();

    assertThat(shown.stream().map(each -> each.file() + ":" + each.line()).toList())
        .containsExactly("demo/Let.java:6");
    assertThat(shown.get(0).text()).startsWith("[unknown-symbol] NAME");
  }

  /** Compiles the changed files alone, once the classes that came from them are deleted. */
  private Build build(Map<String, String> files) throws Exception {
    Path sources = folder.resolve("src");
    Path classes = Files.createDirectories(folder.resolve("classes"));
    Set<String> all = new TreeSet<>(saved.keySet());
    all.addAll(files.keySet());
    for (String file : all) {
      if (!files.containsKey(file)) {
        saved.remove(file);
        Files.delete(sources.resolve(file));
        dirty.add(file);
      } else if (!files.get(file).equals(saved.put(file, files.get(file)))) {
        Files.createDirectories(sources.resolve(file).getParent());
        Files.writeString(sources.resolve(file), files.get(file));
        dirty.add(file);
      }
    }
    for (String file : dirty) {
      String own = "\\Q" + classes.resolve(file.replace(".java", "")) + "\\E(\\$.*)?\\.class";
      try (Stream<Path> found = Files.walk(classes)) {
        for (Path old : found.filter(path -> path.toString().matches(own)).toList()) {
          Files.delete(old);
        }
      }
    }
    List<String> changed = new ArrayList<>(dirty);
    changed.retainAll(files.keySet());
    Build built =
        Build.javac(sources, changed.isEmpty() ? List.of("demo/Caller.java") : changed, classes);
    if (!built.hasErrors()) {
      dirty.clear();
    }
    return built;
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Checkout#jdks")
  void aSecondBuildOverTheFirstDrawsNoWarning(Path jdk) throws Exception {
    Shell shell = shell(jdk);
    String javac =
        "javac --release 17 -Xlint:all -Werror -cp \"classes:$JARS\" -processorpath \"$PROCESSOR\" -d classes ";

    shell.output(javac + "demo/*.java lang/*.java");
    shell.write("lang/Level.java", "package lang; public enum Level { DEBUG }");
    shell.output(javac + "demo/*.java lang/*.java");
    assertThat(parse("log debug 1")).contains("DEBUG");

    shell.write("lang/Level.java", "package lang; public enum Level { TRACE }");
    shell.output(javac + "lang/Level.java");
    assertThat(parse("log trace 1")).contains("TRACE");
  }

  /** With no {@code -d}, generated sources lie beside the others, where a wildcard finds them. */
  @Test
  void generatedSourcesAmongTheArgumentsAreNeverStaleInSilence() throws Exception {
    Shell shell = shell(Checkout.JDK);
    String javac =
        "javac -cp \"$JARS\" -processorpath \"$PROCESSOR\" -s . -d classes demo/*.java lang/*.java";

    shell.output(javac);
    shell.output(javac);
    shell.write("lang/Level.java", "package lang; public enum Level { DEBUG }");
    assertThat(shell.run(javac).err()).contains("an out-of-date copy");
    shell.output(javac);
    assertThat(parse("log debug 1")).contains("DEBUG");
  }

  @Test
  void aBuildWithNoFolderForClassesLeavesTheUsersFilesAlone() throws Exception {
    Shell shell = shell(Checkout.JDK);
    shell.write("Word.txt", "mine");
    for (String word : List.of("a", "b")) {
      shell.write(
          "Word.java",
          """
          import dev.prodigram.*;
          @Grammar @Production("'%s'") record Word() {
            public static void main(String[] args) { System.out.print(WordParser.parse(args[0])); }
          }"""
              .formatted(word));
      shell.output("javac -cp \".:$JARS\" -processorpath \"$PROCESSOR\" Word.java");
      assertThat(shell.output("java -cp \".:$JARS\" Word " + word)).isEqualTo("Word[]");
    }
    assertThat(Files.readString(folder.resolve("Word.txt"))).isEqualTo("mine");
  }

  private Shell shell(Path jdk) throws Exception {
    Shell shell =
        new Shell(folder, jdk)
            .set("JARS", Checkout.jar("annotations") + ":" + Checkout.jar("runtime"))
            .set("PROCESSOR", Checkout.jar("processor"));
    for (Map.Entry<String, String> file : Scripts.files().entrySet()) {
      shell.write(file.getKey(), file.getValue());
    }
    Files.createDirectory(folder.resolve("classes"));
    return shell;
  }

  private String parse(String text) throws Exception {
    return new Build(List.of(), List.of(folder.resolve("classes")))
        .parse(Scripts.GRAMMAR, List.of(text))
        .get(0);
  }
}
