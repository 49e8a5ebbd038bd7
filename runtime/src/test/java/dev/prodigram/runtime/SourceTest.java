package dev.prodigram.runtime;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTest {
  private static final String TEXT = "é\r\n😀 \uFFFD";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkPicksTheCharset(String name) throws IOException {
    Path file =
        Files.write(folder.resolve("marked"), ("\uFEFF" + TEXT).getBytes(Charset.forName(name)));

    Source source = Source.read(file);

    assertThat(source.text().substring(source.begin())).isEqualTo(TEXT);
    assertThat(source.charset()).hasValue(Charset.forName(name));
    assertThat(source.name()).isEqualTo(file.toString());
  }

  @Test
  void bytesWithoutAMarkAreUtf8() {
    assertThat(Source.decode("plain", TEXT.getBytes(StandardCharsets.UTF_8)).text())
        .isEqualTo(TEXT);
    assertThat(Source.decode("empty", new byte[0]).text()).isEmpty();
  }

  @Test
  void aGivenCharsetIsUsed() throws IOException {
    Path file = Files.write(folder.resolve("legacy"), bytes("80 e9"));

    assertThat(Source.read(file, Charset.forName("windows-1252")).text()).isEqualTo("€é");
  }

  @ParameterizedTest
  @CsvSource({
    "61 0a 62 e9 63, 0xE9 at offset 3 is not valid UTF-8, 2:2",
    "ef bf bd ff, 0xFF at offset 3 is not valid UTF-8, 1:2",
    "ef bb bf c3, 0xC3 at offset 3 is not valid UTF-8, 1:1",
    "c0 80, 0xC0 at offset 0 is not valid UTF-8, 1:1",
    "f0 9f 98 80 ed a0 80, 0xED at offset 4 is not valid UTF-8, 1:2",
    "ff fe 61 00 62, 0x62 at offset 4 is not valid UTF-16LE, 1:2",
    "fe ff dc 00, 0xDC at offset 2 is not valid UTF-16BE, 1:1",
    "00 00 fe ff 00 11 00 00, 0x00 at offset 4 is not valid UTF-32BE, 1:1"
  })
  void malformedBytesNameThePlaceAndTheRemedy(String hex, String reason, String place) {
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> Source.decode("file", bytes(hex)));

    assertThat(error.getMessage()).startsWith("file:" + place + ": the byte " + reason);
    assertThat(error.reason()).contains("withCharset");
  }

  @Test
  void aByteThatTheCharsetDoesNotMapIsAnError() {
    SyntaxException error =
        assertThrows(
            SyntaxException.class,
            () -> Source.decode("file", bytes("61 81"), Charset.forName("windows-1252")));

    assertThat(error.reason()).startsWith("the byte 0x81 at offset 1 is not valid windows-1252");
  }

  @Test
  void aReaderIsLeftOpen() throws IOException {
    Reader reader = new StringReader(TEXT);

    assertThat(Source.read("named", reader).text()).isEqualTo(TEXT);
    assertThat(reader.read()).isEqualTo(-1);
  }

  @Test
  void laterChangesToTheTextDoNotShow() {
    StringBuilder text = new StringBuilder("a");
    Source source = Source.of(text);
    text.append('b');

    assertThat(source.text()).isEqualTo("a");
  }

  private static byte[] bytes(String hex) {
    return HexFormat.ofDelimiter(" ").parseHex(hex);
  }
}
