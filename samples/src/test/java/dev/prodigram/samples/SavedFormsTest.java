package dev.prodigram.samples;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.csv.CsvParser;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.lua.LuaParser;
import dev.prodigram.samples.toml.TomlParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files as editors save them, and text as word processors mangle it. */
class SavedFormsTest {
  private static final String MARK = "\uFEFF";
  private static final Charset LEGACY = Charset.forName("windows-1252");

  /** Each text has its only accent on line 2, and each line ends with a string. */
  enum Format {
    JSON(JsonParser::parser, "{\n\"café\": [1, 2]\n}\n", "{\"a\": \"b\""),
    TOML(TomlParser::parser, "[a] # note\nb = '''café\nau lait'''\nc = 1 # end\n", "a = \"b\""),
    LUA(LuaParser::parser, "#!/bin/lua\nx = [[café\nau lait]] .. 'a\\\nb'\n-- end\n", "a = \"b\""),
    CSV(CsvParser::parser, "a,b\ncafé,\"x, y\"\n1,\n", "a,\"b\"");

    @SuppressWarnings("ImmutableEnumChecker") // A method reference has no state.
    final Supplier<Parser<?>> parser;

    final String text;
    final String line;

    Format(Supplier<Parser<?>> parser, String text, String line) {
      this.parser = parser;
      this.text = text;
      this.line = line;
    }
  }

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void aMarkOrOtherLineEndsChangeNothing(Format format) throws IOException {
    String crlf = format.text.replace("\n", "\r\n");
    for (String text :
        List.of(MARK + format.text, crlf, format.text.strip(), MARK + crlf.strip())) {
      assertSameTree(format, save(text, UTF_8));
    }
  }

  @Test
  void tomlAllowsOnlyUtf8() throws IOException {
    Path file = save(MARK + Format.TOML.text, UTF_16LE);
    assertThat(assertThrows(ParseException.class, () -> TomlParser.parse(file)).reason())
        .contains("must be UTF-8");
  }

  @ParameterizedTest
  @EnumSource(names = "TOML", mode = EnumSource.Mode.EXCLUDE)
  void utf16ChangesNothing(Format format) throws IOException {
    assertSameTree(format, save(MARK + format.text, UTF_16BE));
    assertSameTree(format, save(MARK + format.text.replace("\n", "\r\n"), UTF_16LE));
  }

  @ParameterizedTest
  @EnumSource
  void aLegacyCodePageIsNamedWithItsRemedy(Format format) throws IOException {
    Path file = save(format.text, LEGACY);
    Parser<?> parser = format.parser.get();
    var error = assertThrows(SyntaxException.class, () -> parser.parse(file));
    assertThat(error).hasMessageThat().contains(file + ":2:");
    assertThat(error.reason()).containsMatch("0xE9.*withCharset.*--charset");
    assertThat(parser.withCharset(LEGACY).parse(file)).isEqualTo(parser.parse(format.text));
  }

  @ParameterizedTest
  @EnumSource
  void aStrayCharacterIsNamed(Format format) {
    for (int stray : new int[] {0x00A0, 0x201C, 0x2019, 0x200B, 0x200D, 0x2060, 0xFEFF}) {
      String text = format.line + Character.toString(stray);
      var error = assertThrows(SyntaxException.class, () -> format.parser.get().parse(text));
      assertThat(error.span().start()).isEqualTo(format.line.length());
      assertThat(error.reason()).contains(String.format("U+%04X", stray));
      assertThat(error.reason()).ignoringCase().contains(Character.getName(stray));
    }
  }

  private Path save(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("saved"), text, charset);
  }

  private static void assertSameTree(Format format, Path file) throws IOException {
    Parser<?> parser = format.parser.get();
    assertThat(parser.parse(file)).isEqualTo(parser.parse(format.text));
  }
}
