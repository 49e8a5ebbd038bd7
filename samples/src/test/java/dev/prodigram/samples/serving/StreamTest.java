package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.Grammar;
import dev.prodigram.Production;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.calculator.CalculatorParser;
import dev.prodigram.samples.csv.Csv;
import dev.prodigram.samples.java.JavaSource;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.python.Snake;
import dev.prodigram.samples.sql.Sql;
import dev.prodigram.samples.template.Template;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreamTest {
  @Grammar
  @Production("'sum' numbers:/[0-9]+/ ('+' numbers:/[0-9]+/)* ('=' numbers:/[0-9]+/)?")
  record Sum(List<Integer> numbers) {}

  @ParameterizedTest
  @EnumSource(names = {"CSV", "JAVA", "PYTHON", "SQL", "TEMPLATE", "NOTES"})
  void anyChunkingGivesTheElementsOfTheWholeText(Language language) {
    Random random = new Random(4);
    // Many copies make the window move on.
    String body =
        language == Language.JAVA
            ? language.text.substring(language.text.indexOf("/**"))
            : language.text + (language == Language.SQL ? "\n" : "");
    for (int i = 0; i < 300; i++) {
      String text = language.spoil(random) + body.repeat(i % 10 == 0 ? 80 : 0);
      boolean isReady = i % 4 == 1;
      Reader chunks = Chunks.of(text, random, i % 3 == 0 ? 1 : 40, isReady);
      assertWithMessage("%s", text)
          .that(
              Chunks.outcome(() -> language.parser.stream(chunks, Object.class).toList(), isReady))
          .isEqualTo(Chunks.outcome(() -> elements(language.parser.parse(text)), isReady));
    }
  }

  private static List<?> elements(Object tree) {
    if (tree instanceof JavaSource java) {
      return Stream.concat(java.imports().stream(), java.types().stream()).toList();
    }
    if (tree instanceof Csv csv) {
      return csv.rows();
    }
    if (tree instanceof Snake snake) {
      return snake.statements();
    }
    if (tree instanceof Sql sql) {
      return sql.statements();
    }
    return tree instanceof Template template ? template.parts() : ((Notes) tree).notes();
  }

  /** Gives the opening and then the rest for ever, one of them for each read. */
  private static final class Endless extends Reader {
    private final String opening;
    private final String rest;
    int reads;

    Endless(String opening, String rest) {
      this.opening = opening;
      this.rest = rest;
    }

    @Override
    public int read(char[] buffer, int offset, int length) {
      String piece = reads++ == 0 ? opening : rest;
      piece.getChars(0, piece.length(), buffer, offset);
      return piece.length();
    }

    @Override
    public void close() {}
  }

  @Test
  void readsNoFurtherThanItMust() {
    Endless socket = new Endless("a: #b;", "c: #d;");
    Iterator<Notes.Note> notes = NotesParser.parser().stream(socket, Notes.Note.class).iterator();
    assertThat(socket.reads).isEqualTo(0);
    assertThat(notes.next().name()).isEqualTo("a");
    assertThat(socket.reads).isEqualTo(1);
  }

  @Test
  void theWindowStaysSmallAndLinesCountOn() {
    Notes.Note note =
        NotesParser.parser().stream(new Endless(";", "a: 7;\n"), Notes.Note.class)
            .skip(50_000)
            .findFirst()
            .orElseThrow();
    var span = ((Notes.Size) note.parts().get(0)).span();
    assertThat(span + " " + span.text()).isEqualTo("50001:4-50001:5 7");
    assertThat(span.source().text().length()).isLessThan(5_000);
  }

  @Test
  void givesTokensAndElementsOutsideTheRepeat() {
    assertThat(SumParser.parser().stream(new StringReader("sum 1 + 2 + 3 = 6"), int.class).toList())
        .containsExactly(1, 2, 3, 6)
        .inOrder();
  }

  @Test
  void givesOnlyTheOuterListsElementsOfTheType() {
    assertThat(
            JsonParser.parser().stream(
                    new StringReader("[1, [2], \"a\", 3]"), Json.JsonNumber.class)
                .map(Json.JsonNumber::value)
                .toList())
        .containsExactly(1.0, 3.0)
        .inOrder();
  }

  @Test
  void refusesAnEndlessTokenOrItem() {
    Parser<Json> parser = JsonParser.parser();
    assertThat(
            assertThrows(
                    LimitException.class,
                    () ->
                        parser.withMaxTokenLength(999).stream(new Endless("[\"", "abc"), Json.class)
                            .forEach(json -> {}))
                .reason())
        .contains("withMaxTokenLength");
    assertThat(
            assertThrows(
                    LimitException.class,
                    () ->
                        parser.withMaxInputLength(999).stream(new Endless("[[", "1, "), Json.class)
                            .forEach(json -> {}))
                .reason())
        .contains("withMaxInputLength");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 1_000})
  void theLimitOnAnElementIsExactHoweverTheReadsFall(int longest) {
    Parser<Steps> parser = StepsParser.parser().withMaxInputLength(8);
    String fits = "f(1, 2);abcdefg;".repeat(300);
    assertThat(parser.stream(Chunks.of(fits, new Random(1), longest, false), Object.class).count())
        .isEqualTo(600);
    List<Object> given = new ArrayList<>();
    Reader over = Chunks.of(fits + "f(1, 23);a;", new Random(1), longest, false);
    assertThrows(LimitException.class, () -> parser.stream(over, Object.class).forEach(given::add));
    assertThat(given).hasSize(600);
  }

  @Test
  void readsAFileUpToABadByte(@TempDir Path folder) throws IOException {
    Path wide =
        Files.writeString(folder.resolve("wide"), "\uFEFF[\"😀\", 2]", StandardCharsets.UTF_16LE);
    try (Stream<Json> values = JsonParser.parser().stream(wide, Json.class)) {
      assertThat(values.toList())
          .containsExactly(new Json.JsonString("😀"), new Json.JsonNumber(2));
    }
    Path bad =
        Files.writeString(
            folder.resolve("bad"),
            "[" + "1,\n".repeat(40_000) + "\"é\"]",
            StandardCharsets.ISO_8859_1);
    List<Json> given = new ArrayList<>();
    try (Stream<Json> values = JsonParser.parser().stream(bad, Json.class)) {
      assertThat(assertThrows(SyntaxException.class, () -> values.forEach(given::add)))
          .hasMessageThat()
          .startsWith(bad + ":40001:2: the byte 0xE9 at offset 120002");
    }
    assertThat(given).hasSize(40_000);
  }

  @ParameterizedTest
  @ValueSource(classes = {String.class, int.class, Steps.class, Steps.Expression.class})
  void refusesAClassThatNoElementCanHave(Class<?> type) {
    assertThat(
            assertThrows(
                IllegalArgumentException.class,
                () -> StepsParser.parser().stream(new StringReader(""), type)))
        .hasMessageThat()
        .endsWith(type.getSimpleName() + ": the start production's lists hold Statement.");
  }

  @Test
  void takesAClassThatOnlyTheKindsOfElementHave() {
    assertThat(StepsParser.parser().stream(new StringReader("a; {}"), Record.class).count())
        .isEqualTo(2);
  }

  @Test
  void refusesAGrammarWithNoListAtTheTop() {
    assertThrows(
        UnsupportedOperationException.class,
        () -> CalculatorParser.parser().stream(new StringReader("1"), Double.class));
  }
}
