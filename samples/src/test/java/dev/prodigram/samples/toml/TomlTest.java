package dev.prodigram.samples.toml;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.toml.Toml.Array;
import dev.prodigram.samples.toml.Toml.Int;
import dev.prodigram.samples.toml.Toml.Moment;
import dev.prodigram.samples.toml.Toml.Real;
import dev.prodigram.samples.toml.Toml.Table;
import dev.prodigram.samples.toml.Toml.Text;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TomlTest {
  @Test
  void headersAndDottedKeysBuildWhatInlineTablesDo() {
    assertThat(TomlParser.parse("[a.b]\nc.d = 1\n[a]\ne = 2\n[[f]]\n[[f]]\n[f.g]\n"))
        .isEqualTo(TomlParser.parse("a = {b = {c = {d = 1}}, e = 2}\nf = [{}, {g = {}}]"));
  }

  @Test
  void keysMayLookLikeValuesAndKeepTheirOrder() {
    assertThat(TomlParser.parse("true = 1\n3.14 = 1\n2000-01-01 = 1\n'a.b' = 1").entries().keySet())
        .containsExactly("true", "3", "2000-01-01", "a.b")
        .inOrder();
  }

  @Test
  void decodesValues() {
    assertThat(value("[0xf_f, # note\n -1e2\n, [[0b11]], ]"))
        .isEqualTo(array(new Int(255), new Real(-100), array(array(new Int(3)))));
    assertThat(value("\"\"\"\n\\U0001F600\\t\\ \n  \"a\"\"\"\"")).isEqualTo(new Text("😀\t\"a\""));
    assertThat(value("'''\r\na\\n\r\n'''")).isEqualTo(new Text("a\\n\n"));
    assertThat(value("1990-12-31 23:59:60.1234567899-23:59"))
        .isEqualTo(
            new Moment(
                LocalDateTime.parse("1990-12-31T23:59:59.123456789"), Duration.ofMinutes(-1439)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a = 1; "a" = 2              | 2 | "a"    | already defined on line 1, as a value
          x = {a = 1, a = 2}          | 1 | a      | already defined on line 1, as a value
          [a]; [b]; [a]               | 3 | a      | already defined on line 1, as a table
          a.b = {}; a.b.c = 1         | 2 | a.b    | as a value
          a.b = 1; [a]                | 2 | a      | as a table by a dotted key
          [a.b]; [a]; b.c = 1         | 3 | b      | as a table
          a = []; [[a]]               | 2 | a      | as a value
          [[a]]; [a]                  | 2 | a      | as an array of tables
          a = 2023-02-29              | 1 | 2023-02-29 | the day must be from 1 to 28, but is 29
          a = 24:00:00                | 1 | 24:00:00   | the hour must be from 0 to 23
          a = 0x8000000000000000      | 1 | 0x8000000000000000 | does not fit in 64 bits
          a = "\\uD800"               | 1 | "\\uD800"  | not a Unicode scalar value
          """)
  void pointsAtWhatBreaksARule(String lines, int line, String place, String reason) {
    var error =
        assertThrows(ActionException.class, () -> TomlParser.parse(lines.replace(';', '\n')));
    assertThat(error.span().line()).isEqualTo(line);
    assertThat(error.span().text()).isEqualTo(place);
    assertThat(error.reason()).contains(reason);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a =\n1", "a = 1 b = 2", "a = {b = 1,}", "[ [a]]", "a = 01", "a = 1\rb = 2"})
  void rejectsBadSyntax(String text) {
    assertThrows(SyntaxException.class, () -> TomlParser.parse(text));
  }

  @Test
  void aKeyMayHaveAnyNumberOfParts() {
    Toml value = TomlParser.parse("a.".repeat(99_999) + "a = 1");
    for (int depth = 0; depth < 100_000; depth++) {
      value = ((Table) value).entries().get("a");
    }
    assertThat(value).isEqualTo(new Int(1));
  }

  private static Toml value(String text) {
    return TomlParser.parse("key = " + text).entries().get("key");
  }

  private static Array array(Toml... values) {
    return new Array(List.of(values));
  }
}
