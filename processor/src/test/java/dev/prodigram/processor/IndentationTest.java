package dev.prodigram.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.Lexeme;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IndentationTest {
  private static final String GRAMMAR =
      """
      @Grammar(skip = {SKIP, "\\\\\\\\\\\\r?\\\\n"}) @Indentation @Comment(open = "#")
      @Production("lines*")
      record P(List<Line> lines) {
        @Token static final String W = "[a-z]+";
        @Production("(words:W | '(' words:W* ')')+ (':' NEWLINE INDENT body+ DEDENT | NEWLINE)")
        record Line(List<String> words, List<Line> body) {}
      }
      """;

  private static final List<Compiled> PARSERS =
      Stream.of("\"\\\\s\"", "\"\\\\s+\"", "\"[ \\\\t\\\\f]\"")
          .map(skip -> Compiler.JAVAC.compile(GRAMMAR.replace("SKIP", skip)))
          .toList();

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          `` => P([])
          a => P([Line([a], [])])
          a:~  b:~    c~d => P([Line([a], [Line([b], [Line([c], [])])]), Line([d], [])])
          ~ ~a:  # c~~ # d~      # e~   b  ~~   ~ => P([Line([a], [Line([b], [])])])
          a (b~      c~d) e~f => P([Line([a, b, c, d, e], []), Line([f], [])])
          a \\~   b~ => P([Line([a, b], [])])
          a:~^b~^c => P([Line([a], [Line([b], []), Line([c], [])])])
          a:~^b~        c => fails 3:9 []
          a:~    b~  c => fails 3:3 []
          a~  b => fails 2:3 ['(', W, end of input]
          ` a` => fails 1:2 ['(', W, end of input]
          a:~b => fails 2:1 [INDENT]
          a: => fails 1:3 [INDENT]
          a (b~ => fails 2:1 [')', W]
          """)
  void followsPythonsRules(String input, String outcome) {
    for (Compiled compiled : PARSERS) {
      for (String lineBreak : List.of("\n", "\r\n")) {
        assertThat(compiled.parse("P", input.replace("~", lineBreak).replace('^', '\t')))
            .isEqualTo(outcome);
      }
    }
  }

  @Test
  void tokensAndSkippedTextMakeUpTheInput() {
    String text = "a: # c\r\n\r\n  b (\nc)\nd";
    for (Compiled compiled : PARSERS) {
      assertThat(
              compiled.parser("P").tokenize(text).stream()
                  .map(Lexeme::name)
                  .collect(Collectors.joining(" ")))
          .isEqualTo("W ':' NEWLINE INDENT W '(' W ')' NEWLINE DEDENT W NEWLINE");
      assertThat(
              compiled.parser("P").tokenizeAll(text).stream()
                  .map(lexeme -> lexeme.span().text())
                  .collect(Collectors.joining()))
          .isEqualTo(text);
    }
  }

  @Test
  void theTokensNeedTheAnnotation() {
    assertThat(
            Compiler.JAVAC
                .compile("@Grammar @Production(\"'a' NEWLINE\") record P() {}")
                .onlyError("unknown-symbol")
                .text())
        .contains("@Indentation");
  }
}
