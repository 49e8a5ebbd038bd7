package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.runtime.Parser;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Grammars in named modules that are compiled together. */
class ModulesTest {
  private static final String REQUIRES =
      "requires static dev.prodigram; requires dev.prodigram.runtime;";

  @TempDir Path root;
  private final List<Path> sources = new ArrayList<>();

  @Test
  void aGrammarUsesAnotherModulesTypes() throws Exception {
    writeModules("exports words; exports words.kinds;");

    assertThat(compile()).isEmpty();
    ModuleLayer layer =
        ModuleLayer.boot()
            .defineModulesWithOneLoader(
                ModuleLayer.boot()
                    .configuration()
                    .resolve(
                        ModuleFinder.of(root.resolve("out"), home(Parser.class)),
                        ModuleFinder.of(),
                        Set.of("app")),
                ClassLoader.getPlatformClassLoader());
    Object tree =
        layer
            .findLoader("app")
            .loadClass("app.LineParser")
            .getMethod("parse", CharSequence.class)
            .invoke(null, "a b");
    assertThat(tree.toString()).isEqualTo("Line[words=[Plain[text=a], Plain[text=b]]]");
  }

  @Test
  void aTypeThatItsModuleDoesNotExportIsOneError() throws Exception {
    writeModules("exports words;");

    String printed = compile();
    assertThat(printed).containsMatch("Plain.java:1: error: \\[inaccessible] .*words.kinds");
    assertThat(printed).contains("1 error");
  }

  @Test
  void twoModulesMayHaveGrammarsOfOneName() throws Exception {
    for (String module : List.of("one", "two")) {
      write(module + "/module-info.java", "module " + module + " { " + REQUIRES + " }");
      write(
          module + "/same/G.java",
          "package same; import dev.prodigram.*; @Grammar @Production(\"'a'\") record G() { static G value = GParser.parse(\"a\"); }");
    }

    assertThat(compile()).isEmpty();
  }

  @Test
  void aModuleMustReadTheRuntimeIfOnlyThroughAnother() throws Exception {
    write("base/module-info.java", "module base { requires transitive dev.prodigram.runtime; }");
    write("one/module-info.java", "module one { requires static dev.prodigram; requires base; }");
    write("two/module-info.java", "module two { requires static dev.prodigram; }");
    for (String module : List.of("one", "two")) {
      write(
          module + "/" + module + "/G.java",
          "package "
              + module
              + "; import dev.prodigram.*; @Grammar @Production(\"'a'\") record G() {}");
    }

    String printed = compile();
    assertThat(printed).containsMatch("two.G.java:1: error: .*requires dev.prodigram.runtime");
    assertThat(printed).contains("1 error");
  }

  @Test
  void eclipseWritesTheParserOfAModule() throws Exception {
    write("module-info.java", "module app { " + REQUIRES + " }");
    write(
        "app/G.java",
        "package app; import dev.prodigram.*; @Grammar @Production(\"'a'\") record G() {}");
    Path out = Files.createDirectories(root.resolve("out"));
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-17",
                "-proc:only",
                "-processor",
                ProdigramProcessor.class.getName(),
                "--module-path",
                modulePath(),
                "-d",
                out.toString(),
                "-s",
                out.toString()));
    sources.forEach(source -> arguments.add(source.toString()));

    StringWriter printed = new StringWriter();
    PrintWriter writer = new PrintWriter(printed);
    BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
    assertThat(printed.toString()).isEmpty();
    assertThat(Files.readString(out.resolve("app/GParser.java"))).contains("G parse(");
  }

  private void writeModules(String exports) throws IOException {
    write("words/module-info.java", "module words { " + REQUIRES + exports + " }");
    write(
        "words/words/Word.java",
        "package words; public sealed interface Word permits words.kinds.Plain {}");
    write(
        "words/words/kinds/Plain.java",
        "package words.kinds; @dev.prodigram.Token(\"[a-z]\") public record Plain(String text) implements words.Word {}");
    write(
        "app/module-info.java",
        "module app { " + REQUIRES + " requires transitive words; exports app; }");
    write(
        "app/app/Line.java",
        "package app; import dev.prodigram.*; @Grammar @Production(\"words*\") public record Line(java.util.List<words.Word> words) {}");
  }

  private void write(String path, String text) throws IOException {
    Path file = root.resolve("src").resolve(path);
    Files.createDirectories(file.getParent());
    sources.add(Files.writeString(file, text));
  }

  /** What javac prints. */
  private String compile() throws Exception {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter printed = new StringWriter();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      List<String> options =
          List.of(
              "--module-source-path", root.resolve("src").toString(),
              "--module-path", modulePath(),
              "-d", Files.createDirectories(root.resolve("out")).toString());
      var task =
          javac.getTask(
              printed, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new ProdigramProcessor()));
      task.call();
    }
    return printed.toString();
  }

  /** Jars, since Eclipse's compiler takes no folder of classes for a module. */
  private String modulePath() throws Exception {
    List<String> jars = new ArrayList<>();
    for (Class<?> type : List.of(dev.prodigram.Grammar.class, Parser.class, Nullable.class)) {
      String jar = home(type).toString();
      if (Files.isDirectory(home(type))) {
        jar = root.resolve(type.getSimpleName() + ".jar").toString();
        java.util.spi.ToolProvider.findFirst("jar")
            .orElseThrow()
            .run(System.out, System.err, "-cf", jar, "-C", home(type).toString(), ".");
      }
      jars.add(jar);
    }
    return String.join(File.pathSeparator, jars);
  }

  private static Path home(Class<?> type) throws Exception {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }
}
