package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.lua.LuaParser;
import dev.prodigram.samples.toml.TomlParser;
import org.junit.jupiter.api.Test;

class WordingTest {
  @Test
  void aLongListComesLastAndKeepsNamesAndClosingTokens() {
    String reason = reason(LuaParser.parser(), "if a then b()");
    assertThat(reason).matches("found end of input, but expected .* or one of \\d+ more");
    assertThat(reason).containsMatch("'end',.* name");
  }

  @Test
  void aHintReplacesALongList() {
    assertThat(reason(LuaParser.parser(), "a = 'b")).startsWith("unexpected \"'\". It begins like");
  }

  @Test
  void theEndOfInputIsListedLast() {
    assertThat(reason(TomlParser.parser(), "a = 1\n?")).contains(" or end of input, but found '?'");
  }

  @Test
  void namesTheOperatorWhoseBeginningHasFitted() {
    assertThat(reason(LuaParser.parser(), "local a == 1")).contains("found '=' as part of '=='");
    assertThat(reason(LuaParser.parser(), "local a = = 1")).doesNotContain("part of");
  }

  @Test
  void saysThatAWordIsReserved() {
    assertThat(reason(LuaParser.parser(), "a.end = 1"))
        .isEqualTo("expected name, but found 'end', which is a reserved word");
  }

  @Test
  void namesAnApostropheAndALoneCarriageReturn() {
    assertThat(reason(JsonParser.parser(), "[1'")).contains("found \"'\". ");
    assertThat(reason(TomlParser.parser(), "a = 1\rb = 2"))
        .contains("found U+000D CARRIAGE RETURN");
  }

  private static String reason(Parser<?> parser, String text) {
    return assertThrows(SyntaxException.class, () -> parser.parse(text)).reason();
  }
}
