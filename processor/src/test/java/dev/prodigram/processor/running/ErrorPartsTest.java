package dev.prodigram.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.processor.testing.Compiled;
import dev.prodigram.processor.testing.Compiler;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The code and the parts from which a service words an error itself. */
class ErrorPartsTest {
  private static final Compiled COMPILED =
      Compiler.JAVAC.compile(
          """
          @Grammar @Indentation @Comment(open = "/*", close = "*/")
          @Production("values+ NEWLINE (INDENT inner+ DEDENT)?")
          record Lines(List<Value> values, List<Lines> inner) {
            sealed interface Value {}
            @Token("[0-9]+") record Small(int value) implements Value {}
            @Token("#(?<text>[0-9]+)") record Big(BigInteger value) implements Value {}
            @Production("'(' items* ')'") record Group(List<Value> items) implements Value {}
            @Production("'bad'") record Bad() implements Value { Bad { throw new IllegalStateException(); } }
            @Token("@") static Small at(Cursor cursor) { throw cursor.error("no"); }
          }
          """);
  private static final Parser<?> LINES = COMPILED.parser("Lines");

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '`',
      textBlock =
          """
          1 ?         => unexpected-text
          (1          => unexpected-end
          1 /* 2      => unclosed-comment
          1~  2~ 3    => bad-indentation
          1 @         => bad-token
          99999999999 => bad-number
          bad         => rejected
          """)
  void eachFaultHasItsCode(String lines, String code) throws Exception {
    String text = lines.replace('~', '\n');
    ParseException error = assertThrows(ParseException.class, () -> LINES.parse(text));
    assertThat(error.code()).isEqualTo(code);
    assertThat(copy(error).code()).isEqualTo(code);
    assertThat(LINES.recover(text).errors().get(0).code()).isEqualTo(code);
  }

  @Test
  void malformedBytesHaveACodeAndNoParts() {
    SyntaxException error =
        assertThrows(SyntaxException.class, () -> Source.decode("in", new byte[] {(byte) 0xFF}));
    assertThat(error.code()).isEqualTo("bad-encoding");
    assertThat(error.found()).isEmpty();
  }

  @Test
  void whatWasFoundAndTheBracketSurviveRepairAndSerialization() throws Exception {
    String text = "1 (2\n (3) wide)";
    SyntaxException thrown = assertThrows(SyntaxException.class, () -> LINES.parse(text));
    for (ParseException each : List.of(thrown, copy(thrown), LINES.recover(text).errors().get(0))) {
      SyntaxException error = (SyntaxException) each;
      assertThat(error.found()).hasValue("'wide'");
      Span bracket = error.openingBracket().orElseThrow();
      assertThat(bracket + " " + bracket.text()).isEqualTo("1:3-1:4 (");
    }
  }

  @Test
  void aTokenWithNoTextIsFoundByName() {
    assertThat(assertThrows(SyntaxException.class, () -> LINES.parse("(")).found())
        .hasValue("end of input");
    SyntaxException indented = assertThrows(SyntaxException.class, () -> LINES.parse(" 1"));
    assertThat(indented.found()).hasValue("INDENT");
    assertThat(indented.openingBracket()).isEmpty();
  }

  @Test
  void eachLimitHasItsCodeAndValue() throws Exception {
    assertLimit(LINES.withMaxDepth(3), "((((", "too-deep", 3);
    assertLimit(LINES.withMaxInputLength(4), "1 2 3", "input-too-long", 4);
    assertLimit(LINES.withMaxTokenLength(2), "123", "token-too-long", 2);
    assertLimit(LINES.withMaxDigits(5), "#123456", "number-too-long", 5);
    ParseException last = LINES.withMaxErrors(1).recover("1 ? 2 3 4 5 ? 6").errors().get(1);
    assertThat(last.code()).isEqualTo("too-many-errors");
    assertThat(((LimitException) last).limit()).hasValue(1);
  }

  @Test
  void anInterruptHasNoLimit() {
    Thread.currentThread().interrupt();
    try {
      LimitException error =
          assertThrows(LimitException.class, () -> LINES.parse("1 ".repeat(100_000)));
      assertThat(error.code()).isEqualTo("interrupted");
      assertThat(error.limit()).isEmpty();
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static void assertLimit(Parser<?> parser, String text, String code, long limit)
      throws Exception {
    LimitException error =
        (LimitException) copy(assertThrows(LimitException.class, () -> parser.parse(text)));
    assertThat(error.code()).isEqualTo(code);
    assertThat(error.limit()).hasValue(limit);
  }

  private static ParseException copy(ParseException error)
      throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (ParseException) in.readObject();
    }
  }
}
