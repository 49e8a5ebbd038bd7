package dev.prodigram.processor.docs;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import dev.prodigram.processor.problem.Code;
import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Compiles every Java block of the README and the docs. One whose first line is {@code // error:
 * CODE} or {@code // warning: CODE} must give just that message, and any other none.
 */
class DocsTest {
  private static final Path ROOT = Path.of("..");

  @TestFactory
  List<DynamicTest> everyBlockCompilesAsItsPageSays() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(ROOT.resolve("README.md")));
    try (Stream<Path> files = Files.walk(ROOT.resolve("docs"))) {
      files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
    }
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages) {
      String markdown = read(page);
      List<Snippet> snippets = Snippet.of(page, markdown);
      assertWithMessage("Java blocks in %s", page)
          .that(snippets)
          .hasSize(
              (int)
                  markdown
                      .lines()
                      .filter(line -> line.matches("(?i)[> ]*(```+|~~~+) *java\\b.*"))
                      .count());
      for (int i = 0; i < snippets.size(); i++) {
        Snippet snippet = snippets.get(i);
        List<Snippet> sources = snippet.withDependencies(snippets.subList(0, i));
        tests.add(DynamicTest.dynamicTest(snippet.toString(), () -> check(snippet, sources)));
      }
    }
    return tests;
  }

  @Test
  void eachCodeThatAGrammarCanCauseHasAFailingExample() throws IOException {
    Path page = ROOT.resolve("docs/errors.md");
    assertThat(Snippet.of(page, read(page)).stream().flatMap(it -> it.code().stream()).toList())
        .containsAtLeastElementsIn(
            EnumSet.complementOf(EnumSet.of(Code.INTERNAL)).stream().map(Code::toString).toList());
  }

  private static String read(Path page) throws IOException {
    return Files.readString(page).replace("\r\n", "\n");
  }

  private static void check(Snippet snippet, List<Snippet> sources) throws IOException {
    if (snippet.isModule()) {
      checkSyntax(snippet);
      return;
    }
    // The compiler supplies imports to a source that has none, and a reader's would not.
    List<String> texts = new ArrayList<>();
    for (Snippet source : sources) {
      texts.add(source.source());
      texts.addAll(samplesImportedBy(source));
    }
    String[] units =
        texts.stream().map(text -> text + "// import nothing\n").toArray(String[]::new);
    List<Compiled.Message> messages = Compiler.JAVAC.compile(units).messages();
    assertWithMessage("%s", snippet).that(messages).hasSize(snippet.code().isPresent() ? 1 : 0);
    for (Compiled.Message message : messages) {
      assertWithMessage("%s", snippet)
          .that(message.text())
          .startsWith("[" + snippet.code().orElseThrow() + "] ");
      assertWithMessage("%s", snippet).that(message.isError()).isEqualTo(snippet.isError());
      snippet
          .quoted()
          .ifPresent(
              quoted -> assertThat(message.text()).isEqualTo(quoted.replaceAll("\n +", "\n")));
    }
  }

  /** The samples are built after the processor, so a block that uses one is given its sources. */
  private static List<String> samplesImportedBy(Snippet snippet) throws IOException {
    List<String> texts = new ArrayList<>();
    for (String sample : snippet.samples()) {
      try (Stream<Path> files =
          Files.list(ROOT.resolve("samples/src/main/java/dev/prodigram/samples").resolve(sample))) {
        for (Path file :
            files
                .filter(it -> it.getFileName().toString().matches("\\w+\\.java"))
                .sorted()
                .toList()) {
          texts.add(read(file));
        }
      }
    }
    return texts;
  }

  /** A module declaration needs the packaged jars on a module path, so here it is only parsed. */
  private static void checkSyntax(Snippet snippet) throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<JavaFileObject> files =
        List.of(JavaFileObjects.forSourceString("module-info", snippet.source()));
    ((JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, diagnostics, null, null, files))
        .parse();
    assertWithMessage("%s", snippet).that(diagnostics.getDiagnostics()).isEmpty();
  }
}
