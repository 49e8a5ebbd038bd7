package dev.prodigram.samples.lua;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Real programs, such as Penlight and LuaRocks, all of which Lua itself must accept. */
class LuaCorpusTest {
  @TestFactory
  Stream<DynamicTest> realFilesParse() throws IOException {
    String folder = System.getProperty("prodigram.lua", "");
    assumeFalse(folder.isEmpty(), "-Dprodigram.lua does not name a folder of Lua files");
    return Corpus.filesIn(Path.of(folder), "**.lua").stream()
        .map(file -> dynamicTest(file.toString(), () -> check(file)));
  }

  private static void check(Path file) throws IOException {
    Lua tree = LuaParser.parse(file);
    String text = Files.readString(file);
    assertWithMessage("%s with CRLF gives the same tree", file)
        .that(LuaParser.parse(text.replaceAll("\r?\n", "\r\n")).equals(tree))
        .isTrue();
    // No string or comment may swallow the rest of the file.
    var error = assertThrows(SyntaxException.class, () -> LuaParser.parse(text + "\nend"));
    assertThat(error.span().start()).isEqualTo(text.length() + 1);
  }
}
