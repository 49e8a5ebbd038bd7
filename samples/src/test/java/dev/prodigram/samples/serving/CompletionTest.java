package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Completion;
import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.python.SnakeParser;
import dev.prodigram.samples.sql.SqlParser;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CompletionTest {
  @ParameterizedTest
  @EnumSource
  void offersEachTokenOfATextWhereItStands(Language language) {
    for (Lexeme token : language.parser.tokenize(language.text)) {
      int start = token.span().start();
      if (!token.span().text().isBlank()) {
        assertWithMessage("%s", token)
            .that(
                language.parser.complete(language.text, start).stream()
                    .filter(it -> it.span().start() == start)
                    .map(Completion::name)
                    .toList())
            .contains(token.name());
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void answersAnywhereInAnyText(Language language) {
    Random random = new Random(5);
    for (int i = 0; i < 500; i++) {
      String text = language.spoil(random);
      int caret = random.nextInt(text.length() + 1);
      for (Completion completion : language.parser.complete(text, caret)) {
        assertThat(completion.span().end()).isEqualTo(caret);
      }
    }
  }

  @Test
  void namesTheProductions() {
    assertThat(at(JsonParser.parser(), "{\"a\": [1 |]}"))
        .containsExactly("',' 1:10-1:10 [JsonArray]", "']' 1:10-1:10 [JsonArray]")
        .inOrder();
    assertThat(at(JsonParser.parser(), "[] |")).containsExactly("end of input 1:4-1:4 []");
  }

  @Test
  void finishesWhatHasBeenBegun() {
    assertThat(at(JsonParser.parser(), "[tr|")).containsExactly("'true' 1:2-1:4 [TRUE]");
    assertThat(SqlParser.parser().complete("select a + 1 FR", 15).get(0).literal())
        .hasValue("from");
  }

  @Test
  void looksPastEarlierErrors() {
    assertThat(at(JsonParser.parser(), "[1 2, # 3, {\"a\" |"))
        .containsExactly("':' 1:17-1:17 [Member]");
  }

  @Test
  void keepsAKeywordThatIsFullyTyped() {
    assertThat(at(JsonParser.parser(), "[true|")).contains("'true' 1:2-1:6 [TRUE]");
    assertThat(at(StepsParser.parser(), "let|")).contains("'let' 1:1-1:4 [Let]");
  }

  @Test
  void theWordAtTheCaretSteersNoRepair() {
    assertThat(at(StepsParser.parser(), "let a 1;\nle|")).contains("'let' 2:1-2:3 [Let]");
    assertThat(at(JsonParser.parser(), "{\"a\": [1 2], \"b\": tr|"))
        .containsExactly("'true' 1:19-1:21 [TRUE]");
  }

  @Test
  void anUnclosedStringEndsWithItsLine() {
    Parser<?> parser = SettingsParser.parser();
    assertThat(at(parser, "a = \"x\nb = of|")).containsExactly("'off' 2:5-2:7 [OFF]");
    assertThat(at(parser, "a = \"x\r\nb = of|")).containsExactly("'off' 2:5-2:7 [OFF]");
    assertThat(at(parser, "a = \"x\n|")).contains("NAME 2:1-2:1 [Section, Setting]");
    assertThat(at(parser, "a = \"x\nb = \"y|")).contains("TEXT 2:6-2:7 [Text]");
  }

  @Test
  void looksPastAnyNumberOfErrors() {
    assertThat(at(StepsParser.parser(), "f(a ?); b; c;".repeat(200) + "\nle|"))
        .contains("'let' 2:1-2:3 [Let]");
  }

  @Test
  void insideACursorsTokenOffersOnlyThat() {
    assertThat(at(StepsParser.parser(), "f(<<a b |>>);"))
        .containsExactly("quotation 1:3-1:9 [quotation]");
  }

  @Test
  void refusesAnOffsetOutsideTheText() {
    assertThat(
            assertThrows(
                IndexOutOfBoundsException.class, () -> JsonParser.parser().complete("a", 5)))
        .hasMessageThat()
        .isEqualTo("the offset must be from 0 to 1, but is 5");
  }

  @Test
  void offersNothingInAComment() {
    assertThat(at(SqlParser.parser(), "select -- a|\n1")).isEmpty();
    assertThat(at(SqlParser.parser(), "select /* a| */ 1")).isEmpty();
  }

  @Test
  void goesByTheIndentationOfTheCaret() {
    assertThat(at(SnakeParser.parser(), "if a:\n  b = 1\n|").toString()).contains("'else'");
    assertThat(at(SnakeParser.parser(), "if a:\n  b = 1\n  |").toString()).doesNotContain("'else'");
  }

  private static List<String> at(Parser<?> parser, String marked) {
    return parser.complete(marked.replace("|", ""), marked.indexOf('|')).stream()
        .map(Completion::toString)
        .toList();
  }
}
