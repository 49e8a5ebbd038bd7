package dev.prodigram.samples.json;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.json.Json.JsonArray;
import dev.prodigram.samples.json.Json.JsonNumber;
import dev.prodigram.samples.json.Json.JsonObject;
import dev.prodigram.samples.json.Json.JsonString;
import dev.prodigram.samples.json.Json.Literal;
import dev.prodigram.samples.json.Json.Member;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
  @Test
  void keepsMembersInOrderEvenIfANameRepeats() {
    assertThat(JsonParser.parse("{\"b\": [true, false, null], \"a\": {}, \"b\": \"x\"}"))
        .isEqualTo(
            new JsonObject(
                List.of(
                    new Member(
                        "b", new JsonArray(List.of(Literal.TRUE, Literal.FALSE, Literal.NULL))),
                    new Member("a", new JsonObject(List.of())),
                    new Member("b", new JsonString("x")))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-0", "12", "0.1", "-1.5E+3", "4.9e-324", "9007199254740993"})
  void readsANumberAsTheNearestDouble(String text) {
    assertThat(JsonParser.parse(text)).isEqualTo(new JsonNumber(Double.parseDouble(text)));
  }

  @Test
  void decodesEveryEscape() {
    assertThat(JsonParser.parse("\"a\\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9\\uD83D\\uDE00\\\\nz\""))
        .isEqualTo(new JsonString("a\"\\/\b\f\n\r\té😀\\nz"));
  }

  @Test
  void ignoresALeadingByteOrderMark() {
    assertThat(JsonParser.parse("\uFEFFnull")).isEqualTo(Literal.NULL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\f1", "\u000B1", "01", "1.", "[1,]", "\"\t\"", "\"\\x\"", "True"})
  void rejectsWhatTheSpecificationDoes(String text) {
    assertThrows(SyntaxException.class, () -> JsonParser.parse(text));
  }

  @Test
  void saysWhereAndWhatWasExpected() {
    var error = assertThrows(SyntaxException.class, () -> JsonParser.parse("{\n  \"a\": }"));
    assertThat(error.span().line()).isEqualTo(2);
    assertThat(error.span().column()).isEqualTo(8);
    assertThat(error.expected())
        .containsExactly("'['", "'{'", "'false'", "'null'", "'true'", "number", "string");
  }

  @Test
  void nestsDeeplyButNotWithoutLimit() {
    assertThat(
            JsonParser.parse("{\"a\":".repeat(2000) + "1" + "}".repeat(2000)) instanceof JsonObject)
        .isTrue();
    assertThrows(LimitException.class, () -> JsonParser.parse("[".repeat(1_000_000)));
  }
}
