package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.json.JsonParser;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which repair is chosen among several that would do, and the tokens of a mended text. */
class RepairTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          let x = ; f(1);           | 1:9 insert one of NAME, Num, quotation
          a;; b;                    | 1:3 delete ';'
          { a; } } b;               | 1:8 delete '}'
          { a; { b;                 | 1:10 insert '}' '}'
          if (a { b; } let = 3;     | 1:7 insert ')', 1:18 insert NAME
          if a { b; }               | 1:4 insert '(', 1:6 insert ')'
          f(a; g(a); f(b; g(c);     | 1:4 insert ')', 1:15 insert ')'
          f(a ? , b ? , c);         | 1:5 delete '?', 1:11 delete '?'
          let a = ? ? ? ? ? ?; b;   | 1:9 replace '? ? ? ? ? ?' with one of NAME, Num, quotation
          let <<x y>> a = 1;        | 1:5 delete '<<x y>>'
          """)
  void choosesTheRepairThatAReaderWould(String text, String repairs) {
    assertThat(
            StepsParser.recover(text).errors().stream()
                .map(SyntaxException.class::cast)
                .map(error -> "1:" + error.span().column() + " " + error.repair().orElseThrow())
                .collect(Collectors.joining(", ")))
        .isEqualTo(repairs);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
          admin and active => replace 'and' with one of '&&', '<', '<=', '==', '>', '||'
          not banned       => insert one of '&&', '<', '<=', '==', '>', '||'
          age = limit      => replace '=' with '=='
          a <> b           => delete '>', or insert NAME before it, or delete '<'
          a && && b        => delete '&&'
          [: a]            => insert NAME
          """)
  void givesTheChoicesRatherThanGuessAMeaning(String text, String advice) {
    assertThat(repairs(AccessParser.parser(), text)).containsExactly(advice);
  }

  @Test
  void makesUpNoKeywordAsAName() {
    assertThat(AccessParser.recover("[: a]").value())
        .hasValue(new Access.Scoped("", new Access.Flag("a")));
  }

  @Test
  void saysWhereToInsertIfThatMatters() {
    Parser<?> parser = SettingsParser.parser();
    assertThat(repairs(parser, "a = [1\nb = 2\n")).containsExactly("insert ']' after '1'");
    assertThat(repairs(parser, "a = [1 # open")).containsExactly("insert ']' after '1'");
    assertThat(repairs(parser, "a  1")).containsExactly("insert '='");
    assertThat(repairs(NotesParser.parser(), "a: # ;")).containsExactly("insert NAME");
  }

  @Test
  void replacesByWhatIsMostAlike() {
    Parser<?> parser = SettingsParser.parser();
    assertThat(repairs(parser, "a = 1 & 2")).containsExactly("replace '&' with '&&'");
    assertThat(repairs(parser, "a = 1 | 2")).containsExactly("replace '|' with '||'");
    assertThat(repairs(JsonParser.parser(), "[flase]"))
        .containsExactly("replace 'flase' with 'false'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"'hi there'", "`hi`", "\u201chi\u201d"})
  void replacesTextInTheWrongQuotesByAString(String quoted) {
    assertThat(String.join("; ", repairs(SettingsParser.parser(), "a = " + quoted + "\nb = 1")))
        .matches("replace [^;]*hi[^;]* with '\"' TEXT '\"'");
    assertThat(String.join("; ", repairs(JsonParser.parser(), "[" + quoted + "]")))
        .matches("replace [^;]*hi[^;]* with string");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "abc                          | 'abc'  | ""
          "                             | '"'    | ""
          ["a", "b]                     | 'b'    | ["a", ""]
          ["a", "b c] ~                 | 'c'    | ["a", ""]
          {"a": "x y, z: 1,~ "b": 2}    | '1'    | {"a": "", "b": 2}
          {"a: [1],~ "b": 2}            | 'a'    | {"": [1], "b": 2}
          [["\\" a😀],~ []]           | 'a😀'  | [[""], []]
          """)
  void closesAStringWhereTheRestOfItsLineMakesSense(String text, String place, String mended) {
    String broken = text.replace('~', '\n');
    assertThat(repairs(JsonParser.parser(), broken)).containsExactly("insert '\"' after " + place);
    assertThat(JsonParser.recover(broken).value()).hasValue(JsonParser.parse(mended));
  }

  @Test
  void closesAStringAndWhatHoldsIt() {
    assertThat(repairs(JsonParser.parser(), "[\"abc"))
        .containsExactly("insert '\"' ']' after 'abc'");
  }

  @Test
  void closesEachOfSeveralStrings() {
    assertThat(repairs(JsonParser.parser(), "[\"a,\n 1, 2, \"b,\n \"c\n]"))
        .containsExactly("insert '\"' after 'a'", "insert '\"' after 'b'", "insert '\"' after 'c'");
  }

  @Test
  void mendsBeforeTheErrorThoughAStaticMethodTakesACursor() {
    assertThat(repairs(SettingsParser.parser(), "z = <<q>>\nr\n  a = 1\n}\n"))
        .containsExactly("insert '{' after 'r'");
  }

  private static List<String> repairs(Parser<?> parser, String text) {
    return parser.recover(text).errors().stream()
        .map(error -> ((SyntaxException) error).repair().orElseThrow())
        .toList();
  }

  @Test
  void makesUpNoQuoteThatWouldTakeInTheRest() {
    String text = "let a = ? ? ? ? ? ?;\nf(1);\ng(`b`);\nh(2);\n";
    Recovery<Steps> result = StepsParser.recover(text);
    assertThat(result.errors()).hasSize(1);
    assertThat(result.value().orElseThrow().statements()).hasSize(4);
    assertThat(StepsParser.parser().complete("let a = ?;\nf(1);\nle", 19).get(0).name())
        .isEqualTo("'let'");
  }

  @Test
  void aTokenThatIsNeverClosedIsOneError() {
    Recovery<Steps> result = StepsParser.recover("a; f(<<b) ? c;");
    assertThat(result.errors().stream().map(error -> error.span().text()).toList())
        .containsExactly("<<");
    assertThat(result.value().orElseThrow().statements()).isNotEmpty();
  }

  @Test
  void saysHowManyErrorsAreTooMany() {
    assertThat(
            StepsParser.parser()
                .withMaxErrors(1)
                .recover("a? ; b; c; d?;")
                .errors()
                .get(1)
                .reason())
        .startsWith("there are more errors than 1,");
  }

  @Test
  void givesTheTokensOfABrokenText() {
    Recovery<List<Lexeme>> result = NotesParser.parser().recoverTokens("a /* b */ 1 $; /* c");
    assertThat(result.value().orElseThrow().stream().map(Lexeme::name).toList())
        .containsExactly(
            "NAME",
            "skip",
            "comment",
            "skip",
            "/[0-9]+/",
            "skip",
            "error",
            "';'",
            "skip",
            "comment")
        .inOrder();
    assertThat(result.toString()).isEqualTo("3 errors and a value");
  }

  @ParameterizedTest
  @EnumSource
  void thoseTokensAreTheWholeText(Language language) {
    Random random = new Random(8);
    for (int i = 0; i < 200; i++) {
      String text = language.spoil(random);
      Recovery<List<Lexeme>> result = language.parser.recoverTokens(text);
      List<Lexeme> tokens = result.value().orElseThrow();
      assertThat(tokens.stream().map(token -> token.span().text()).collect(Collectors.joining()))
          .isEqualTo(text.startsWith("\uFEFF") ? text.substring(1) : text);
      if (result.errors().isEmpty()) {
        assertWithMessage("%s", text)
            .that(tokens.toString())
            .isEqualTo(language.parser.tokenizeAll(text).toString());
      }
    }
  }
}
