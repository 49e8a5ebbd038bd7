package dev.prodigram.samples;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Sentences;
import dev.prodigram.samples.json.JsonParser;
import dev.prodigram.samples.json.JsonPrinter;
import dev.prodigram.samples.lua.LuaParser;
import dev.prodigram.samples.lua.LuaPrinter;
import dev.prodigram.samples.regex.RegexParser;
import dev.prodigram.samples.regex.RegexPrinter;
import dev.prodigram.samples.sql.SqlParser;
import dev.prodigram.samples.sql.SqlPrinter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** For each printable sample, parsing a printed tree gives an equal tree. */
class RoundTripTest {
  private static final int SENTENCES = Integer.getInteger("sentences", 400);

  @Test
  void randomJson() {
    checkSentences(JsonParser.parser(), JsonPrinter::print);
  }

  @Test
  void randomLua() {
    checkSentences(LuaParser.parser(), LuaPrinter::print);
  }

  @Test
  void randomSql() {
    checkSentences(SqlParser.parser(), SqlPrinter::print);
  }

  @Test
  void randomRegexes() {
    checkSentences(RegexParser.parser(), RegexPrinter::print);
  }

  @Test
  void jsonFiles() throws IOException {
    checkFiles(
        JsonParser.parser(), JsonPrinter::print, Corpus.files("json-test-suite", "y_*.json"));
    checkFiles(JsonParser.parser(), JsonPrinter::print, Corpus.files("json-bench", "**.json"));
  }

  @Test
  void luaFiles() throws IOException {
    String folder = System.getProperty("prodigram.lua", "");
    assumeFalse(folder.isEmpty(), "-Dprodigram.lua does not name a folder of Lua files");
    checkFiles(LuaParser.parser(), LuaPrinter::print, Corpus.filesIn(Path.of(folder), "**.lua"));
  }

  @Test
  void textLooksAsAPersonWouldWriteIt() {
    String json = "{\n  \"a\\n\": [1, 2.5, null],\n  \"b\": {}\n}";
    assertThat(JsonPrinter.print(JsonParser.parse(json))).isEqualTo(json);
    String lua =
        "function a.b:c(d, ...)\n  if not d then\n    d = -e.f[1] .. #g;\n    (h):i({1, 2}, 3)\n  end\n  return d\nend";
    assertThat(LuaPrinter.print(LuaParser.parse(lua))).isEqualTo(lua);
    String sql = "select count(*), \"from\" from t where t.a in (1, -2.50);\ndelete from t";
    assertThat(SqlPrinter.print(SqlParser.parse(sql))).isEqualTo(sql);
  }

  private static <T> void checkSentences(Parser<T> parser, Function<T, String> printer) {
    Sentences sentences = new Sentences(parser, Integer.getInteger("seed", 1));
    for (int i = 0; i < SENTENCES; i++) {
      String text = sentences.next(60);
      T tree = parser.parse(text);
      assertWithMessage("%s", text).that(parser.parse(printer.apply(tree))).isEqualTo(tree);
    }
  }

  private static <T> void checkFiles(
      Parser<T> parser, Function<T, String> printer, List<Path> files) throws IOException {
    for (Path file : files) {
      T tree = parser.parse(file);
      assertWithMessage("%s", file).that(parser.parse(printer.apply(tree)).equals(tree)).isTrue();
    }
  }
}
