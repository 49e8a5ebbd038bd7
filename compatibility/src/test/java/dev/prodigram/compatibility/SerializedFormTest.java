package dev.prodigram.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.ActionException;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import frozen.v0_1_0.Program;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@link Program} serialized on release 0.1.0 reads back with all that it held. */
class SerializedFormTest {
  @Test
  void aParserWithTheDefaultsParses() throws Exception {
    assertThat(read("orders", Parser.class).parse("mix eggs").toString()).contains("what=eggs");
  }

  @Test
  void aParserKeepsItsCharset(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("in.txt"), "a = \"é\";", ISO_8859_1);
    assertThat(read("data", Parser.class).parse(file).toString()).contains("text=é");
  }

  @Test
  void aParserKeepsItsLimits() throws Exception {
    Parser<?> data = read("data", Parser.class);
    assertLimit(data, "a = " + "1".repeat(30) + "N;", "a = " + "1".repeat(31) + "N;");
    assertLimit(data, "a".repeat(40) + " = 1;", "a".repeat(41) + " = 1;");
    assertLimit(data, "a=1;".repeat(50), "a=1;".repeat(50) + " ");
    assertLimit(data, nested(10), nested(30));
    assertThat(data.recover("a = 1 2; b = no; ".repeat(10)).errors().size()).isAtMost(3);
    assertLimit(
        read("forks", Parser.class), "a: = b;", "a: = (" + "b, ".repeat(20_000) + "c) -> d;");
  }

  @Test
  void aParserKeepsItsInstanceAndListener() throws Exception {
    Parser<?> calculator = read("calculator", Parser.class);
    assertThat(calculator.parse("x * 2")).isEqualTo(6.0);
    assertThat(assertThrows(ActionException.class, () -> calculator.parse("x ^ 2")).reason())
        .isEqualTo("vetoed");
  }

  @Test
  void aSyntaxExceptionKeepsItsPlaceAndAdvice() throws Exception {
    SyntaxException error = read("syntax", SyntaxException.class);
    assertSpan(error.span(), ";", 16, 17, 2, 10);
    assertThat(error.expected()).containsExactly("','", "']'");
    assertThat(error.code()).isEqualTo("unknown");
    assertThat(error.found()).isEmpty();
    assertThat(error.openingBracket()).isEmpty();
    assertThat(error.repair().orElseThrow()).contains("']'");
    assertThat(error).hasMessageThat().startsWith("in.txt:2:10: " + error.reason());
    assertThat(error).hasMessageThat().contains("b = [1, 2;");
  }

  @Test
  void anActionExceptionKeepsItsCause() throws Exception {
    ActionException error = read("action", ActionException.class);
    assertSpan(error.span(), "root(-x)", 4, 12, 2, 1);
    assertThat(error).hasCauseThat().isInstanceOf(ArithmeticException.class);
    assertThat(error.reason()).contains("no real root");
  }

  @Test
  void aLimitExceptionKeepsItsPlaceAndReason() throws Exception {
    LimitException error = read("limit", LimitException.class);
    assertSpan(error.span(), "12345", 11, 16, 2, 5);
    assertThat(error.reason()).contains("withMaxTokenLength");
    assertThat(error.limit()).isEmpty();
  }

  private static String nested(int depth) {
    return "a = " + "[".repeat(depth) + "]".repeat(depth) + ";";
  }

  private static void assertLimit(Parser<?> parser, String within, String beyond) {
    assertThat(parser.parse(within)).isNotNull();
    assertThrows(LimitException.class, () -> parser.parse(beyond));
  }

  private static void assertSpan(Span span, String text, int start, int end, int line, int column) {
    assertThat(List.of(span.text(), span.start(), span.end(), span.line(), span.column()))
        .containsExactly(text, start, end, line, column)
        .inOrder();
    assertThat(span.source().name()).isEqualTo("in.txt");
  }

  private static <T> T read(String name, Class<T> type) throws Exception {
    try (ObjectInputStream in =
        new ObjectInputStream(Program.class.getResourceAsStream(name + ".ser"))) {
      return type.cast(in.readObject());
    }
  }
}
