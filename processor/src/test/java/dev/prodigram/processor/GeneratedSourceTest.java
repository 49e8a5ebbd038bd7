package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;
import dev.prodigram.runtime.GeneratedCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How generated classes get on with the user's own types and tools. */
class GeneratedSourceTest {
  @ParameterizedTest
  @EnumSource
  void isAscii(Compiler compiler) {
    Compiled compiled =
        compiler.compile(
            """
            @Grammar @Printable @Walkable @Production("größen* '\\\\\\\\é'")
            record G(List<Größe> größen) {
              @Production("'«' 𝛼 wort:/[α-ω]+/ '»'") record Größe(Einheit 𝛼, String wort, Span ort) {}
              enum Einheit { @Production("'Ω'") Ω, @Production("'😀'") 𝛽 }
              @Grammar @Production("'ñ'") record Año() {}
            }
            """);
    assertThat(compiled.sources()).hasSize(5);
    compiled
        .sources()
        .forEach(
            (path, text) -> assertWithMessage(path).that(text).doesNotContainMatch("[^\n -~]"));
    Trees trees = new Trees(compiled, "G");
    assertThat(trees.parse("«😀 λ» \\é").toString()).contains("Größe[𝛼=𝛽, wort=λ");
    assertThat(trees.reprint("«Ω λ» \\é").replace(" ", "")).isEqualTo("«Ωλ»\\é");
  }

  /** JaCoCo skips a class file that has an annotation with "Generated" in its name. */
  @Test
  void everyClassFileWithCodeIsMarked(@TempDir Path folder) throws IOException {
    Compiler.JAVAC
        .compile(
            """
            @Grammar @Printable @Walkable @Production("ranges*") record G(List<range> ranges) {}
            """,
            "enum range { @Production(\"'a'\") A }")
        .writeTo(folder);
    List<JavaClass> classes = List.copyOf(new ClassFileImporter().importPath(folder));
    assertThat(classes.stream().map(JavaClass::getName).toList())
        .containsAtLeast("GParser$Run", "GPrinter$Inverses1", "GWalker$Records");
    assertThat(
            classes.stream()
                .filter(
                    type ->
                        !type.getCodeUnits().isEmpty()
                            && !type.isAnnotatedWith(GeneratedCode.class))
                .map(JavaClass::getName)
                .toList())
        .containsExactly("G", "range");
  }

  @ParameterizedTest
  @EnumSource
  void aRecordThatHoldsAPrinterBuildsAlikeOnceThatExists(Compiler compiler, @TempDir Path folder)
      throws IOException {
    String source =
        """
        @Grammar @Printable @Walkable @Production("word:/[a-z]+/") record G(String word) {
          record Many(List<GPrinter> printers) {}
          record One(GPrinter printer) {}
        }
        """;
    Compiled clean = compiler.compile(source);
    Compiled again = compiler.compile(List.of(), List.of(clean.writeTo(folder)), source);
    assertThat(new Trees(clean, "G").reprint("a")).isEqualTo("a");
    assertThat(again.messages()).isEmpty();
    assertThat(again.source("GPrinter")).isEqualTo(clean.source("GPrinter"));
  }

  @ParameterizedTest
  @EnumSource
  void aProductionThatTakesItsOwnPrinterIsToldWhy(Compiler compiler) {
    Compiled compiled =
        compiler.compile(
            "@Grammar @Printable @Production(\"'a'\") record G(List<GPrinter> printers) {}");
    assertThat(compiled.messages().stream().map(Compiled.Message::text).toList())
        .contains(
            "[inaccessible] G cannot have GPrinter in its signature, since that class is generated from it. Use Object instead");
  }
}
