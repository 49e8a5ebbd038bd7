package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.prodigram.packaging.Edit.add;
import static dev.prodigram.packaging.Edit.append;
import static dev.prodigram.packaging.Edit.replace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After each save, the real IDE shows what a clean javac build says, and runs the same parser. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the server is started with its Linux set-up")
class IdeIT {
  @TempDir static Path folder;

  private static Ide ide;

  @BeforeAll
  static void start() throws Exception {
    ide = new Ide(folder);
  }

  @AfterAll
  static void stop() throws Exception {
    if (ide != null) {
      ide.stop();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Mistake#acrossFiles")
  void aMistakeInAnyFileShowsOnItsAnnotationUntilItIsFixed(Mistake mistake) throws Exception {
    showsUntilFixed(Scripts.files(), mistake);
  }

  @ParameterizedTest
  @MethodSource("dev.prodigram.packaging.Mistake#inTheReadme")
  void aMistakeInAnOpenFileShowsOnItsAnnotationUntilItIsFixed(Mistake mistake) throws Exception {
    ide.save(readme());
    ide.open("demo/Expr.java");
    showsUntilFixed(readme(), mistake);
  }

  private void showsUntilFixed(Map<String, String> files, Mistake mistake) throws Exception {
    ide.save(files);
    List<Message> shown =
        Message.ours(agree(Edit.apply(files, List.of(mistake.edit()))).messages());
    assertThat(shown).hasSize(1);
    assertThat(shown.get(0).text()).startsWith("[" + mistake.code() + "]");
    assertThat(ide.underlined(shown.get(0))).startsWith(mistake.annotation());
    ide.save(files);
    assertThat(ide.shown(List::isEmpty).messages()).isEmpty();
  }

  @Test
  void everyCodeIsTried() throws Exception {
    List<String> documented =
        Pattern.compile("(?m)^## ([a-z-]+)$")
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/errors.md")))
            .results()
            .map(heading -> heading.group(1))
            .toList();
    assertThat(Mistake.acrossFiles().stream().map(Mistake::code).distinct().toList())
        .containsExactlyElementsIn(documented);
  }

  @Test
  void aSeriesOfEdits() throws Exception {
    follow(Scripts.files(), Scripts.breaking(), Scripts.HARMLESS, Scripts.GRAMMAR, Scripts.TEXTS);
  }

  @Test
  void aSeriesOfEditsToTheSqlSample() throws Exception {
    String sql = "dev/prodigram/samples/sql/";
    Map<String, String> files = Edit.read(Checkout.ROOT.resolve("samples/src/main/java"), sql);
    files.remove(sql + "package-info.java");
    follow(
        files,
        List.of(
            replace(sql + "Change.java", "'from' table", "'from' tabel"),
            replace(sql + "Statement.java", "'begin' 'transaction'?", "'commit'"),
            replace(sql + "Sql.java", ", include = Names.class", ""),
            replace(sql + "Change.java", "List<String> table,", "List<String> table")),
        List.of(
            replace(sql + "Change.java", "'insert' 'into'", "'insert' 'into'?"),
            replace(sql + "Statement.java", "ROLLBACK", "ROLLBACK, VACUUM"),
            append(
                sql + "Change.java",
                "@Production(\"'truncate' table\") record Empty(Table.Named table) implements Change {}"),
            Edit.rename("Change", "Mutation")),
        "dev.prodigram.samples.sql.Sql",
        List.of("insert t values (1)", "vacuum", "truncate t", "select a from t where b > 1"));
  }

  private void follow(
      Map<String, String> base,
      List<Edit> breaking,
      List<Edit> harmless,
      String grammar,
      List<String> texts)
      throws Exception {
    agree(base);
    for (List<Edit> edits : Edit.series(Scripts.SEED, breaking, harmless)) {
      Map<String, String> files = Edit.apply(base, edits);
      Build clean = Build.clean(folder, files);
      Build shown = agree(files, clean, edits);
      if (!clean.hasErrors()) {
        assertWithMessage("after %s", edits)
            .that(shown.parse(grammar, texts))
            .isEqualTo(clean.parse(grammar, texts));
      }
    }
  }

  @Test
  void aTypeCanComeAndGoInTheGrammarsOwnFile() throws Exception {
    Edit nested = append("demo/Expr.java", "@Production(\"'pi'\") record Pi() implements Expr {}");
    for (List<Edit> edits : List.of(List.<Edit>of(), List.of(nested), List.<Edit>of())) {
      Build shown = agree(Edit.apply(readme(), edits));
      assertThat(shown.messages()).isEmpty();
      assertThat(shown.parse("demo.Expr", List.of("pi")).get(0).equals("Pi[]"))
          .isEqualTo(!edits.isEmpty());
    }
  }

  @Test
  void aTrueClashOfNamesIsReported() throws Exception {
    agree(readme());
    for (Edit clash :
        List.of(
            add("demo/ExprParser.java", "package demo;\nclass ExprParser {}\n"),
            add(
                "demo/Other.java",
                """
                package demo;
                import dev.prodigram.*;
                class Other {
                  @Grammar @Production("'a'") record Expr() {}
                }
                """))) {
      ide.save(Edit.apply(readme(), List.of(clash)));
      List<Message> shown = Message.ours(ide.shown(all -> !Message.ours(all).isEmpty()).messages());
      assertThat(shown)
          .isEqualTo(
              Message.ours(Build.clean(folder, Edit.apply(readme(), List.of(clash))).messages()));
      assertThat(shown.get(0).text()).contains("cannot write demo.ExprParser: another type");
      assertThat(agree(readme()).parse("demo.Expr", List.of("1"))).containsExactly("Num[value=1]");
    }
  }

  @Test
  void aSyntaxErrorAnywhereInTheGrammarsFileStaysInThatFile() throws Exception {
    String text = readme().get("demo/Expr.java");
    agree(readme());
    for (String lost :
        List.of("{\n  @Token", "\"[0-9]+\")", "(int value)", "Op op,", "ADD,", "})", "ADD, @")) {
      int at = text.indexOf(lost) + lost.length() - 1;
      Map<String, String> files = new TreeMap<>(readme());
      files.put(
          "demo/Expr.java",
          lost.startsWith("{")
              ? text.replace(lost, "@Token")
              : text.substring(0, at) + text.substring(at + 1));
      ide.save(files);
      List<Message> shown = ide.shown(all -> !all.isEmpty()).messages();
      assertWithMessage("without the end of %s: %s", lost, shown)
          .that(Message.brokenFiles(shown))
          .containsExactly("demo/Expr.java");
      assertThat(Message.ours(shown)).isEmpty();
      assertThat(agree(readme()).messages()).isEmpty();
    }
  }

  @Test
  void aGrammarThatIsRenamedAfterARestartLeavesNoBrokenParser() throws Exception {
    agree(readme());
    ide.restart();

    Build shown = agree(Edit.apply(readme(), List.of(Edit.rename("Expr", "Sum"))));

    assertThat(shown.messages()).isEmpty();
    assertThat(shown.parse("demo.Sum", List.of("1"))).containsExactly("Num[value=1]");
  }

  @Test
  void aFullBuildShowsTheSame() throws Exception {
    List<Message> before =
        Message.ours(agree(Edit.apply(Scripts.files(), Scripts.MISTAKES.subList(0, 1))).messages());
    ide.rebuild();
    assertThat(before).hasSize(1);
    assertThat(ide.shown(before::equals).messages()).isEqualTo(before);
  }

  private static Map<String, String> readme() throws Exception {
    return Map.of(
        "demo/Expr.java", Checkout.readmeBlock("java", "interface Expr"),
        "demo/Main.java", Checkout.readmeBlock("java", "class Main"));
  }

  private Build agree(Map<String, String> files) throws Exception {
    return agree(files, Build.clean(folder, files), List.of());
  }

  /** Compilers word their own errors differently, but each must find them if the other does. */
  private Build agree(Map<String, String> files, Build clean, List<Edit> edits) throws Exception {
    List<Message> ours = Message.ours(clean.messages());
    boolean isJava = Message.brokenFiles(clean.messages()).isEmpty();
    ide.save(files);
    Build shown =
        ide.shown(
            all -> Message.ours(all).equals(ours) && Message.brokenFiles(all).isEmpty() == isJava);
    var check = assertWithMessage("after %s: %s", edits, shown.messages());
    check.that(Message.ours(shown.messages())).isEqualTo(ours);
    check.that(Message.brokenFiles(shown.messages()).isEmpty()).isEqualTo(isJava);
    check.that(Message.brokenFiles(shown.messages())).doesNotContain("demo/Caller.java");
    return shown;
  }
}
