package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.Grammar;
import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Grammars made of types from jars, and from other processors. */
class CompositionTest {
  private static final String TREES =
      """
      package library;
      @Precedence({"left '+'", "left '*'"}) @Production("'(' Term ')'")
      public sealed interface Term {
        @Token String NAME = "[a-z]+";
        @Production("name:NAME arguments?") record Name(String name, Optional<Row<Term>> arguments) implements Term {}
        @Production("left op right") record Binary(Term left, Op op, Term right) implements Term {}
        @Production("'[' items* % ',' ']'") @Production("'none'") record Row<T>(List<T> items) {}
        enum Op { @Production("'+'") ADD, @Production("'*'") MUL }
        @Production("'!'") static Term unit(Span span) { return new Name(span.text(), Optional.empty()); }
        @Token("\\\\d") static Term digit(String text) { return new Name(text, Optional.empty()); }
      }
      """;
  private static final String FACTORIES =
      """
      package library;
      public class Factories {
        @Production("'sum' args+") public static int sum(List<Long> args) { return args.size(); }
        @Token("\\\\d") public static long digit(long value) { return value; }
      }
      """;
  private static final String USES_TREES =
      "@Grammar @Production(\"term\") record G(library.Term term) {}";
  private static final String USES_FACTORIES =
      "\n@Grammar(start = int.class, include = library.Factories.class) class G {}";

  /** A compiler calls no more processors once every annotation is claimed. */
  private static final String UNCLAIMED = "@Deprecated class Plain {}";

  @TempDir Path jar;

  @ParameterizedTest
  @EnumSource
  void typesComeFromAJar(Compiler compiler) throws IOException {
    Compiled compiled = against(compiler, library(TREES), USES_TREES);

    assertThat(compiled.messages()).isEmpty();
    assertThat(compiled.parse("G", "f[(1), !] + a * b"))
        .isEqualTo(
            "G(Binary(Name(f, Row([Name(1, _), Name(!, _)])), ADD, Binary(Name(a, _), MUL, Name(b, _))))");
  }

  @Test
  void aConflictInAJarIsReportedOnceForAllEntryPoints() throws IOException {
    Path sums =
        library(
            """
            package lib;
            public sealed interface Sum {
              @Production("'1'") record One() implements Sum {}
              @Production("a '+' b") record Add(Sum a, Sum b) implements Sum {}
            }
            """);
    String users =
        """
        @Grammar @Production("'(' sum ')'") record G(lib.Sum sum) {
          @Grammar @Production("'[' sum ']'") record H(lib.Sum sum) {}
        }
        """;
    assertThat(against(Compiler.JAVAC, sums, users).onlyError("ambiguous-grammar").text())
        .contains("in the compiled Add");
  }

  @Test
  void bothCompilersReadAJarAlike() throws IOException {
    Path trees = library(TREES);

    assertThat(against(Compiler.ECLIPSE, trees, USES_TREES).source("GParser"))
        .isEqualTo(against(Compiler.JAVAC, trees, USES_TREES).source("GParser"));
  }

  @ParameterizedTest
  @EnumSource
  void compiledMethodsTakeTheirNamesFromNotes(Compiler compiler) throws IOException {
    assertThat(against(compiler, library(FACTORIES), USES_FACTORIES).parse("G", "sum 1 2 3"))
        .isEqualTo("3");
  }

  @ParameterizedTest
  @EnumSource
  void compiledMethodsWorkWithParameterNames(Compiler compiler) throws IOException {
    assertThat(
            against(
                    compiler,
                    library(
                        FACTORIES, "-proc:none", compiler == Compiler.JAVAC ? "-parameters" : "-g"),
                    USES_FACTORIES)
                .parse("G", "sum 1 2 3"))
        .isEqualTo("3");
  }

  @ParameterizedTest
  @EnumSource
  void compiledMethodsWithoutNamesAreExplained(Compiler compiler) throws IOException {
    Compiled.Message error =
        against(compiler, library(FACTORIES, "-proc:none"), USES_FACTORIES)
            .onlyError("inaccessible");

    assertThat(error.line()).isEqualTo(2);
    assertThat(error.text()).containsMatch("Factories.sum .* -parameters");
  }

  @ParameterizedTest
  @EnumSource
  void aCompiledNullableComponentStaysOptional(Compiler compiler) throws IOException {
    Path compiled =
        library(
            """
        package library;
        @Production("'a' word:'b'?") public record Term(@Nullable String word) { public @interface Nullable {} }
        """);

    assertThat(against(compiler, compiled, USES_TREES).parse("G", "a")).isEqualTo("G(Term(null))");
  }

  @ParameterizedTest
  @EnumSource
  void aCompiledTypeAnnotationMakesAComponentOptionalToo(Compiler compiler) throws IOException {
    Path compiled =
        library(
            """
            package library;
            import dev.prodigram.*; import org.jspecify.annotations.Nullable;
            @Production("'a' word:'b'? truth? loud:'!'?") @Production("'c' count:/[0-9]/")
            public record Term(@Nullable String word, @Nullable Boolean truth, Boolean loud, @Nullable Integer count) {
              @Production("'no'") public static boolean no() { return false; }
            }
            """);
    Compiled user = against(compiler, compiled, USES_TREES);
    assertThat(user.parse("G", "a")).isEqualTo("G(Term(null, null, false, null))");
    assertThat(user.parse("G", "a b no !")).isEqualTo("G(Term(b, false, true, null))");
    assertThat(user.parse("G", "c 1")).isEqualTo("G(Term(null, null, false, 1))");
  }

  @Test
  void aMissingRuntimeIsOneError() throws URISyntaxException {
    Path annotations =
        Path.of(Grammar.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Compiled compiled =
        Compiler.JAVAC.compile(
            List.of(),
            List.of(),
            List.of("-cp", annotations.toString()),
            "import dev.prodigram.*; @Grammar @Printable @Production(\"'a'\") record G() {}");
    assertThat(compiled.onlyError("inaccessible").text()).contains("needs prodigram-runtime");
  }

  @ParameterizedTest
  @EnumSource
  void aMistakeInAJarGoesOnTheGrammar(Compiler compiler) throws IOException {
    Path broken = library("package library; @Production(\"'a\") public record Term() {}");

    Compiled.Message error = against(compiler, broken, USES_TREES).onlyError("bad-notation");

    assertThat(error.file()).isEqualTo("G");
    assertThat(error.text()).contains("in the compiled Term of library");
  }

  @Test
  void aClassMissingFromAJarIsNamed() throws IOException {
    Files.delete(library(TREES).resolve("library/Term$Op.class"));

    List<Compiled.Message> errors =
        against(Compiler.JAVAC, jar, USES_TREES).messages().stream()
            .filter(Compiled.Message::isError)
            .toList();

    assertThat(errors).hasSize(1);
    assertThat(errors.get(0).text()).containsMatch("^\\[unknown-symbol] .*Term.Op.*class path");
  }

  @ParameterizedTest
  @EnumSource
  void typesAndConstantsComeInALaterRound(Compiler compiler) {
    String late =
        """
        package late;
        @dev.prodigram.Production("'late'") public record Late() {
          public static final String DIGIT = "[0-9]";
          public static final String NOTATION = "'b' text:/[a-z]/";
          public static class Lexical { @dev.prodigram.Token(skip = true) static final String DOT = "[.]"; }
        }
        """;

    Compiled compiled =
        compiler.compile(
            List.of(new Writing("late.Late", late)),
            List.of(),
            UNCLAIMED,
            "@Grammar @Production(\"all+\") record Typed(List<late.Late> all) {}",
            "@Grammar @Production(late.Late.NOTATION) record Noted(String text) {}",
            "@Grammar(include = late.Late.Lexical.class) @Production(\"'a'\") record Including() {}",
            "@Grammar @Production(\"n:N\") record Macro(int n) { @Token static final String N = late.Late.DIGIT + \"+\"; }");

    assertThat(compiled.parse("Typed", "late late")).isEqualTo("Typed([Late(), Late()])");
    assertThat(compiled.parse("Noted", "b c")).isEqualTo("Noted(c)");
    assertThat(compiled.parse("Including", "..a")).isEqualTo("Including()");
    assertThat(compiled.parse("Macro", "42")).isEqualTo("Macro(42)");
  }

  @ParameterizedTest
  @EnumSource
  void aGrammarItselfComesInALaterRound(Compiler compiler) {
    String late =
        "package late; @dev.prodigram.Grammar @dev.prodigram.Production(\"early\") record Late(early.Early early) {}";

    Compiled compiled =
        compiler.compile(
            List.of(new Writing("late.Late", late)),
            List.of(),
            "package early; @Production(\"'a'\") public record Early() {}",
            UNCLAIMED);

    assertThat(compiled.parse("late.Late", "a")).isEqualTo("Late(Early())");
  }

  @ParameterizedTest
  @EnumSource
  void anInverseWaitsForALaterRound(Compiler compiler) {
    Compiled compiled =
        compiler.compile(
            List.of(
                new Writing(
                    "late.Pair", "package late; public record Pair(int tens, int ones) {}")),
            List.of(),
            UNCLAIMED,
            """
            @Grammar(start = int.class) @Printable class G {
              @Production("tens:/[0-9]/ ',' ones:/[0-9]/") static int of(int tens, int ones) { return 10 * tens + ones; }
              @Inverse("of") static late.Pair digits(int value) { return new late.Pair(value / 10, value % 10); }
            }""");

    assertThat(new Trees(compiled, "G").reprint("4 , 2")).isEqualTo("4, 2");
  }

  @Test
  void theTextThatStandsForAMissingConstantIsARegexLikeAnyOther() {
    assertThat(
            Compiler.JAVAC
                .compile("@Grammar @Token(\"<error>\") record G(String text) {}")
                .parse("G", "<error>"))
        .isEqualTo("G(<error>)");
  }

  private Path library(String source, String... options) throws IOException {
    return Compiler.JAVAC.compile(List.of(), List.of(), List.of(options), source).writeTo(jar);
  }

  private static Compiled against(Compiler compiler, Path library, String source) {
    return compiler.compile(List.of(), List.of(library), source);
  }

  /** Writes one source file in the first round. */
  private static final class Writing extends AbstractProcessor {
    private final String name;
    private final String source;
    private boolean written;

    Writing(String name, String source) {
      this.name = name;
      this.source = source;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!written) {
        written = true;
        try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
          out.write(source);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }
}
