package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.processor.testing.Outcome;
import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a parser says of wrong input, from each kind of source. */
class ErrorsTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
      @Grammar @Comment(open = "/*", close = "*/") @Production("'let' name:NAME '=' (number:NUMBER | text:STRING)")
      record Let(String name, Optional<Integer> number, Optional<String> text) {
        @Token(reserveKeywords = true) static final String NAME = "[a-zé]+";
        @Token static final String NUMBER = "[0-9]+";
        @Token static final String STRING = "\\"(?<text>[^\\"\\n]*)\\"";
        Let {
          if (name.equals("bad")) throw new IllegalArgumentException("not that name");
          if (name.equals("fatal")) throw new AssertionError();
        }
      }
      """,
          "@Grammar enum Many { A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y }");
  private static final Parser<?> LET = COMPILED.parser("Let");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
      let a =          => expected NUMBER or STRING, but found end of input
      let a = 1 more   => expected end of input, but found 'more'
      let let = 1      => expected NAME, but found 'let', which is a reserved word
      let\u00A0a       => expected NAME, but found U+00A0 NO-BREAK SPACE
      let a\u200B = 1  => expected '=', but found U+200B ZERO WIDTH SPACE
      let a = “b”      => expected NUMBER or STRING, but found '“' (U+201C LEFT DOUBLE QUOTATION MARK)
      let a = "b       => expected NUMBER or STRING, but found '"'. It begins like STRING, but that breaks off at 1:11 on end of input
      let /* a = 1     => this comment is never closed: '*/' is missing
      """)
  void theReasonNamesWhatWasFound(String text, String reason) {
    assertThat(assertThrows(SyntaxException.class, () -> LET.parse(text)).reason())
        .isEqualTo(reason);
  }

  @Test
  void aLongListOfTokensIsCutInTheMessageOnly() {
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> COMPILED.parser("Many").parse("?"));

    assertThat(error.reason()).contains("'h' or one of 17 more");
    assertThat(error.expected()).hasSize(25);
  }

  @Test
  void anExceptionFromUserCodeIsTheCause() {
    ActionException error =
        assertThrows(ActionException.class, () -> LET.parse(Source.of("cell", " let bad = 1 ")));

    assertThat(error).hasCauseThat().isInstanceOf(IllegalArgumentException.class);
    assertThat(error.getMessage())
        .isEqualTo("cell:1:2: not that name\n   let bad = 1 \n   ^^^^^^^^^^^");
  }

  @Test
  void anErrorFromUserCodeIsNotWrapped() {
    assertThrows(AssertionError.class, () -> LET.parse("let fatal = 1"));
  }

  @Test
  void aFailedConversionNamesTheType() {
    ActionException error =
        assertThrows(ActionException.class, () -> LET.parse("let a = 9999999999"));

    assertThat(error.reason()).isEqualTo("'9999999999' does not fit an int");
    assertThat(error).hasCauseThat().isInstanceOf(NumberFormatException.class);
  }

  @Test
  void aLegacyFileParsesOnlyWithItsCharset() throws IOException {
    Path file =
        Files.writeString(folder.resolve("old.txt"), "let\r\né = 1", StandardCharsets.ISO_8859_1);

    assertThat(assertThrows(SyntaxException.class, () -> LET.parse(file)).getMessage())
        .startsWith(file + ":2:1: the byte 0xE9");
    assertThat(Outcome.show(LET.withCharset(StandardCharsets.ISO_8859_1).parse(file)))
        .isEqualTo("Let(é, 1, _)");
  }

  @Test
  void utf16ParsesByItsMarkAndIsSuspectedWithout() throws IOException {
    Path marked = Files.writeString(folder.resolve("marked"), "let é = 1", StandardCharsets.UTF_16);
    Path bare = Files.writeString(folder.resolve("bare"), "let a = 1", StandardCharsets.UTF_16LE);

    assertThat(LET.parse(marked)).isEqualTo(LET.parse(new StringReader("let é = 1")));
    assertThat(assertThrows(SyntaxException.class, () -> LET.parse(bare)).reason())
        .contains("UTF-16 with no byte-order mark");
  }
}
