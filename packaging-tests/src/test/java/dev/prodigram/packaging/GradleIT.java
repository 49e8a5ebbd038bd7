package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.prodigram.packaging.Edit.add;
import static dev.prodigram.packaging.Edit.replace;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** After each edit, Gradle's incremental build gives what a clean javac build does. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the commands are for a POSIX shell")
class GradleIT {
  private static final String IMPORTS =
      "package demo; import dev.prodigram.*; import java.lang.annotation.*;\n";

  @TempDir static Path folder;

  /** All projects share one daemon, which any of them can stop. */
  private static Gradle last;

  private static Gradle project(String name, boolean hasLibraryProcessor) throws Exception {
    last = new Gradle(folder.resolve(name), hasLibraryProcessor);
    return last;
  }

  @AfterAll
  static void stop() throws Exception {
    if (last != null) {
      last.stop();
    }
  }

  @Test
  void aSeriesOfEditsToAGrammarAndItsLibrary() throws Exception {
    Gradle gradle = project("series", true);
    assertThat(gradle.build(Scripts.files()).messages()).isEmpty();
    for (List<Edit> edits : Edit.series(Scripts.SEED, Scripts.breaking(), Scripts.HARMLESS)) {
      Map<String, String> files = Edit.apply(Scripts.files(), edits);
      Build built = gradle.build(files);
      assertWithMessage("after %s", edits)
          .that(built.outcome(Scripts.GRAMMAR, Scripts.TEXTS))
          .isEqualTo(cleanWithLibrary(files).outcome(Scripts.GRAMMAR, Scripts.TEXTS));
    }
  }

  private static Build cleanWithLibrary(Map<String, String> files) throws Exception {
    TreeMap<String, String> sorted = new TreeMap<>(files);
    Build library = Build.clean(folder, sorted.tailMap("lang/"));
    return library.hasErrors()
        ? library
        : Build.clean(folder, sorted.headMap("lang/"), library.classes().get(0));
  }

  /** Gradle does not count the names of parameters as a change to a library. */
  @Test
  void aParserRefusesALibraryWithoutNotesWhoseParametersHaveChangedPlaces() throws Exception {
    Gradle gradle = project("bare", false);
    List<String> text = List.of("log [7 - 2]");
    assertThat(gradle.build(Scripts.files()).parse(Scripts.GRAMMAR, text).get(0)).contains("=5]");

    Edit swap = replace("lang/Numbers.java", "int a, int b", "int b, int a");
    String stale =
        gradle
            .build(Edit.apply(Scripts.files(), List.of(swap)))
            .parse(Scripts.GRAMMAR, text)
            .get(0);
    assertThat(stale)
        .containsMatch("ScriptParser is out of date.*Numbers.of\\(a, b\\).*\\(b, a\\)");
  }

  /** A class file hides this {@code @Nullable} from javac 17. */
  @Test
  void aGrammarKeepsItsNullnessWhenOnlyASubtypeIsEdited() throws Exception {
    Gradle gradle = project("nullness", true);
    String grammar =
        IMPORTS
            + """
            @Grammar @Production("'a' sign?") record Expr(@Expr.Nullable %s sign) {
              @Target(ElementType.TYPE_USE) @interface Nullable {}
              enum Inner { PLUS }
            }""";
    Map<String, String> files = new TreeMap<>();
    files.put("demo/Sign.java", IMPORTS + "sealed interface Sign permits Word {}");
    files.put("demo/Word.java", word("plus"));
    files.put("demo/Expr.java", grammar.formatted("Expr.Inner"));
    gradle.build(files);
    files.put("demo/Expr.java", grammar.formatted("Sign"));
    gradle.build(files);

    for (String word : List.of("minus", "times")) {
      files.put("demo/Word.java", word(word));
      assertThat(gradle.build(files).outcome("demo.Expr", List.of("a", "a " + word)))
          .containsExactly("Expr[sign=null]", "Expr[sign=Word[]]");
    }
  }

  private static String word(String word) {
    return IMPORTS + "@Production(\"'" + word + "'\") record Word() implements Sign {}";
  }

  @Test
  void anUnrelatedEditLeavesEveryGrammarAlone() throws Exception {
    Gradle gradle = project("unrelated", true);
    Edit twoRecords =
        add(
            "demo/Pair.java",
            IMPORTS
                + "@Grammar @Production(\"a b\") record Pair(Half a, Half b) {}\n"
                + "@Production(\"'x'\") record Half() {}");
    gradle.build(Edit.apply(Scripts.files(), List.of(twoRecords)));

    for (String body : List.of("", "int n;")) {
      Edit other = add("demo/Other.java", "package demo; class Other {" + body + "}");
      Build built = gradle.build(Edit.apply(Scripts.files(), List.of(twoRecords, other)));
      assertThat(gradle.log()).contains("Incremental compilation of 1 classes");
      assertThat(built.outcome("demo.Pair", List.of("x x")))
          .containsExactly("Pair[a=Half[], b=Half[]]");
    }
  }
}
