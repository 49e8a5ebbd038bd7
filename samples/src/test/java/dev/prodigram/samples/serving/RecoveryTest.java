package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.calculator.CalculatorParser;
import dev.prodigram.samples.java.JavaSourceParser;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.python.SnakeParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithParseAndNearlyAlwaysGivesAValue(Language language) {
    Random random = new Random(1);
    int values = 0;
    for (int i = 0; i < 400; i++) {
      String text = language.spoil(random);
      Recovery<?> result = language.parser.recover(text);
      values += result.value().isPresent() ? 1 : 0;
      try {
        Object value = language.parser.parse(text);
        assertWithMessage("%s", text).that(result.errors()).isEmpty();
        assertWithMessage("%s", text).that(result.value()).hasValue(value);
      } catch (SyntaxException first) {
        assertWithMessage("%s", text)
            .that(
                result.errors().stream()
                    .filter(error -> error.span().start() == first.span().start())
                    .map(error -> error.reason().replaceFirst("\\. To mend it.*", ""))
                    .toList())
            .contains(first.reason());
      } catch (ActionException first) {
        assertWithMessage("%s", text).that(result.errors()).isNotEmpty();
      }
    }
    assertThat(values).isAtLeast(language == Language.TOML ? 360 : 396);
  }

  @Test
  void saysWhatWouldMendEachError() {
    assertMends(
        JsonParser.parser(),
        "[1 2, 3, 4}",
        "[1, 2, 3, 4]",
        "1:4 insert ','",
        "1:11 replace '}' with ']'");
    assertMends(JsonParser.parser(), "[1, \u00a0 2]", "[1, 2]", "1:5 delete U+00A0 NO-BREAK SPACE");
    assertMends(CalculatorParser.parser(), "2 * (3 + 4", "2 * (3 + 4)", "1:11 insert ')'");
    assertThat(JsonParser.recover("[1").errors().get(0).reason())
        .isEqualTo(
            "expected ',' or ']', but found end of input. The '[' at 1:1 is still open. To mend it, insert ']'");
  }

  @Test
  void mendsATokenBeforeTheError() {
    assertMends(
        JavaSourceParser.parser(),
        "class A { void f() { new x = 1; g(); } }",
        "class A { void f() { x = 1; g(); } }",
        "1:28 delete 'new' after '{', or replace it with one of '!', '+', '++', '-', '--', ';', '~', identifier");
  }

  @ParameterizedTest
  @ValueSource(strings = {"if x", "while x", "def f(a)", "if x:\n  if y", "for a in"})
  void editsAfterTheLastLineDoNotHideTheError(String text) {
    SyntaxException error = assertThrows(SyntaxException.class, () -> SnakeParser.parse(text));
    SyntaxException first = (SyntaxException) SnakeParser.recover(text).errors().get(0);
    assertThat(first.reason()).startsWith(error.reason() + ". To mend it, insert ");
    assertThat(first.expected()).isEqualTo(error.expected());
    assertThat(first.repair().orElseThrow()).contains("':'");
  }

  @Test
  void mendsInsideAFork() {
    assertMends(
        JavaSourceParser.parser(),
        "class A { F f = (a, b -> a; int x; }",
        "class A { F f = (a, b) -> a; int x; }",
        "1:23 insert ')'");
  }

  @Test
  void aMadeUpTokenIsEmpty() {
    assertMends(JsonParser.parser(), "{: 1}", "{\"\": 1}", "1:2 insert string");
    assertThat(NotesParser.recover(": #b;").value().orElseThrow().notes().get(0).name()).isEmpty();
  }

  @Test
  void aBrokenStringIsOneError() {
    assertThat(places(JsonParser.recover("[\"a\\qb c\", 1, \"d\"]"))).containsExactly("1:2");
    assertThat(places(JsonParser.recover("[\"abc\n, 1, \"d\"]"))).containsExactly("1:2");
  }

  @Test
  void anUnclosedCommentRunsToTheEnd() {
    Recovery<Notes> result = NotesParser.recover("a: #b; /* c: d e f");
    assertThat(places(result)).containsExactly("1:8");
    assertThat(result.value()).hasValue(NotesParser.parse("a: #b;"));
  }

  @Test
  void closesWhateverIsOpen() {
    assertMends(
        JsonParser.parser(),
        "[".repeat(50),
        "[".repeat(50) + "]".repeat(50),
        "1:51 insert ']' ']' ']' ']' ']' and 45 more tokens");
  }

  @Test
  void skipsARunOfGarbage() {
    assertMends(
        JsonParser.parser(), "[1, @ # $ % ^ & * 2, 3]", "[1, 2, 3]", "1:5 delete '@ # $ % ^ & *'");
  }

  @Test
  void keepsToGlue() {
    Recovery<Notes> result = NotesParser.recover("a: # b; c: #d;");
    assertThat(places(result)).containsExactly("1:5");
    assertThat(result.value().orElseThrow().notes()).hasSize(2);
  }

  @Test
  void mendsIndentation() {
    assertThat(places(SnakeParser.recover("a = 1\n  b = 2\n  c = 3\nd = 4\n")))
        .containsExactly("2:3");
    assertThat(places(SnakeParser.recover("if a:\n    b = 1\n  c = 2\n  d = 3\ne = 4\n")))
        .containsExactly("3:3");
    assertThat(places(SnakeParser.recover("a = f(1\nb = 2\nif b:\n  c = 3\n")))
        .containsExactly("2:1");
  }

  @Test
  void leavesOutWhatUserCodeRejects() {
    Recovery<Notes> result = NotesParser.recover("a: (bad) x? #b; c: 99999999999 #d; e: () y? #f;");
    assertThat(result.errors().stream().map(Object::getClass).toList())
        .containsExactly(ActionException.class, ActionException.class, SyntaxException.class)
        .inOrder();
    assertThat(result.value()).hasValue(NotesParser.parse("a: #b; c: #d; e: #f;"));
  }

  @Test
  void aCursorSeesWhatUserCodeHasDone() {
    String text = "A:<one B A B:<two A B";
    Fences.Texts texts = FencesParser.parse(text, new Fences());
    assertThat(texts.texts().stream().map(Fences.Text::text).toList())
        .containsExactly("one B ", "two A ")
        .inOrder();
    assertThat(FencesParser.recover(text, new Fences()).value()).hasValue(texts);
    Recovery<Fences.Texts> mended = FencesParser.recover(text + " |", new Fences());
    assertThat(places(mended)).containsExactly("1:23");
    assertThat(mended.value()).hasValue(texts);
  }

  @Test
  void aRepairDoesNotGetFarByMakingACursorFail() {
    Recovery<Marked> result = MarkedParser.recover("A; <t A; 1 1;\n".repeat(2));
    assertThat(places(result)).containsExactly("1:12", "2:12").inOrder();
    assertThat(result.value().orElseThrow().statements())
        .containsAtLeast(new Marked.Quotation("t "), new Marked.Quotation("t "));
  }

  @Test
  void completionDoesNotMendAForbiddenGapAtTheCaret() {
    assertThat(MarkedParser.parser().complete("$", 1)).hasSize(1);
    assertThat(MarkedParser.parser().complete("$ ", 2)).isEmpty();
  }

  @Test
  void stopsReportingAtTheLimit() {
    Recovery<Notes> result =
        NotesParser.parser().withMaxErrors(3).recover("a: #b, #c; $ ".repeat(1_000));
    assertThat(result.errors()).hasSize(4);
    assertThat(result.errors().get(3)).isInstanceOf(LimitException.class);
    assertThat(result.value().orElseThrow().notes()).hasSize(4);
  }

  @Test
  void aLimitOrABadByteIsAnErrorToo(@TempDir Path folder) throws IOException {
    Recovery<?> deep = JsonParser.parser().withMaxDepth(10).recover("[".repeat(50));
    assertThat(deep.errors().get(0)).isInstanceOf(LimitException.class);
    assertThat(deep.value()).isEmpty();
    assertThat(places(JsonParser.recover(Files.write(folder.resolve("a"), new byte[] {'[', -1}))))
        .containsExactly("1:2");
    assertThat(places(JsonParser.recover(new StringReader("[1,,2]")))).containsExactly("1:4");
  }

  private static List<String> places(Recovery<?> result) {
    return result.errors().stream().map(RecoveryTest::place).toList();
  }

  private static String place(ParseException error) {
    return error.span().line() + ":" + error.span().column();
  }

  private static void assertMends(Parser<?> parser, String text, String mended, String... repairs) {
    Recovery<?> result = parser.recover(text);
    assertThat(
            result.errors().stream()
                .map(error -> place(error) + " " + ((SyntaxException) error).repair().orElseThrow())
                .toList())
        .containsExactlyElementsIn(repairs)
        .inOrder();
    // Spans differ between the two texts, and nothing else may.
    assertThat(withoutSpans(result.value().orElseThrow()))
        .isEqualTo(withoutSpans(parser.parse(mended)));
  }

  private static String withoutSpans(Object value) {
    return value.toString().replaceAll("\\d+:\\d+-\\d+:\\d+", "");
  }
}
