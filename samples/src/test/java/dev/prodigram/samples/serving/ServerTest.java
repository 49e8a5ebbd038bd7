package dev.prodigram.samples.serving;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.ParseListener;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.samples.calculator.CalculatorParser;
import dev.prodigram.samples.json.Json;
import dev.prodigram.samples.json.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringReader;
import java.lang.ref.WeakReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Limits, interrupts, threads, serialization and listeners. */
class ServerTest {
  private static final Parser<Json> JSON = JsonParser.parser();

  @Test
  void limitsTheInputOfEveryKind(@TempDir Path folder) throws IOException {
    Parser<Json> parser = JSON.withMaxInputLength(5);
    Path fits = Files.writeString(folder.resolve("fits"), "\"ééé\"");
    Path over = Files.writeString(folder.resolve("over"), "\"éééé\"");
    assertThat(parser.parse(fits)).isEqualTo(new Json.JsonString("ééé"));
    assertThrows(LimitException.class, () -> parser.parse(over));
    assertThrows(LimitException.class, () -> parser.parse(new StringReader("123456")));
    assertThat(assertThrows(LimitException.class, () -> parser.parse("123456")).reason())
        .contains("withMaxInputLength");
  }

  @ParameterizedTest
  @ValueSource(strings = {"123456", "\"abcd\"", "\"éééé\""})
  void limitsATokenInGeneratedCodeAndInTables(String token) {
    String text = "[1, " + token + "]";
    assertThat(JSON.withMaxTokenLength(6).parse(text)).isEqualTo(JSON.parse(text));
    assertThat(
            assertThrows(LimitException.class, () -> JSON.withMaxTokenLength(5).parse(text))
                .span()
                .text())
        .isEqualTo(token);
  }

  @Test
  void aLongParseNoticesAnInterrupt() {
    String list = "[" + "1,".repeat(1_000_000) + "1]";
    List<Runnable> parses =
        List.of(
            () -> JSON.parse(list),
            () -> CalculatorParser.parse("1+".repeat(1_000_000) + "1"),
            () -> JSON.stream(new StringReader(list), Json.class).forEach(json -> {}),
            () -> {
              throw JSON.recover("#".repeat(1_000_000)).errors().get(0);
            });
    for (Runnable parse : parses) {
      Thread.currentThread().interrupt();
      try {
        assertThat(assertThrows(LimitException.class, parse::run).reason()).contains("interrupted");
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
    }
  }

  @Test
  void aMessageIsShortAndOnItsOwnLines() {
    String text = "[" + "\u001b\u202e".repeat(100_000);
    for (ParseException error : JSON.recover(Source.of("\n".repeat(5_000), text)).errors()) {
      assertThat(error.getMessage().length()).isLessThan(3_000);
      assertThat(error.getMessage()).matches("\\p{Print}+(\n\\p{Print}+){2}");
    }
    assertThat(JSON.recover(text).errors()).hasSize(1);
  }

  @Test
  void eightThreadsGetTheResultsOfOne() throws Exception {
    List<Language> languages = List.of(Language.values());
    Callable<List<Object>> work =
        () -> {
          Random random = new Random(6);
          List<Object> results = new ArrayList<>();
          for (int i = 0; i < 150; i++) {
            Language language = languages.get(i % languages.size());
            String text = language.spoil(random);
            results.add(Language.outcome(() -> language.parser.parse(text)));
            results.add(language.parser.recover(text).value());
          }
          return results;
        };
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try {
      List<Future<List<Object>>> shared = threads.invokeAll(Collections.nCopies(8, work));
      List<Object> alone = work.call();
      for (Future<List<Object>> each : shared) {
        assertThat(each.get()).isEqualTo(alone);
      }
    } finally {
      threads.shutdown();
    }
  }

  @Test
  void aParserKeepsNothingOfAParse() {
    List<WeakReference<Object>> traces = parseAndForget();
    for (int i = 0; i < 10 && traces.stream().anyMatch(trace -> !trace.refersTo(null)); i++) {
      System.gc();
    }
    assertThat(traces.stream().filter(trace -> !trace.refersTo(null)).toList()).isEmpty();
  }

  private static List<WeakReference<Object>> parseAndForget() {
    Source source = Source.of("[1, " + "2".repeat(3) + "]");
    return Stream.of(
            source.text(),
            JSON.parse(source),
            JSON.recover(source).value().orElseThrow(),
            JSON.open(source).value().orElseThrow())
        .map(WeakReference<Object>::new)
        .toList();
  }

  @Test
  void aParserSerializesWithItsOptions(@TempDir Path folder) throws Exception {
    byte[] bytes = serialized(JSON.withMaxDepth(4).withCharset(StandardCharsets.ISO_8859_1));
    assertThat(bytes.length).isLessThan(2_000);
    Parser<?> copy = (Parser<?>) deserialized(bytes);
    assertThat(
            copy.parse(
                Files.writeString(folder.resolve("a"), "\"é\"", StandardCharsets.ISO_8859_1)))
        .isEqualTo(new Json.JsonString("é"));
    assertThrows(LimitException.class, () -> copy.parse("[[[[[1]]]]]"));
  }

  @Test
  void anExceptionSerializesWithoutItsSource() throws Exception {
    SyntaxException error =
        (SyntaxException)
            JSON.recover(Source.of("big", "[" + "1,\n".repeat(100_000) + " oops]")).errors().get(0);
    error.setStackTrace(new StackTraceElement[0]);
    byte[] bytes = serialized(deserialized(serialized(error)));
    assertThat(bytes.length).isLessThan(3_000);
    SyntaxException copy = (SyntaxException) deserialized(bytes);
    assertThat(facts(copy)).isEqualTo(facts(error));
  }

  private static List<Object> facts(SyntaxException error) {
    Span span = error.span();
    return List.of(
        error.getMessage(),
        error.reason(),
        error.expected(),
        error.repair(),
        span.toString(),
        span.start(),
        span.end(),
        span.text(),
        span.source().name());
  }

  private static byte[] serialized(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return bytes.toByteArray();
  }

  private static Object deserialized(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  @ParameterizedTest
  @EnumSource
  void aListenerHearsEachTokenOnceAndTheValueLast(Language language) {
    List<String> tokens = new ArrayList<>();
    List<Object> values = new ArrayList<>();
    ParseListener listener =
        new ParseListener() {
          @Override
          public void token(Lexeme token) {
            tokens.add(token.toString());
          }

          @Override
          public void production(String name, Span span, Object value) {
            values.add(value);
          }
        };
    Object value = language.parser.withListener(listener).parse(language.text);
    assertThat(tokens)
        .isEqualTo(language.parser.tokenize(language.text).stream().map(Lexeme::toString).toList());
    assertThat(values.get(values.size() - 1)).isEqualTo(value);
  }

  @Test
  void aTraceShowsWhatRecoveryMadeUp() {
    StringBuilder trace = new StringBuilder();
    assertThat(JSON.withListener(ParseListener.trace(trace)).recover("[12").errors()).hasSize(1);
    assertThat(trace.toString())
        .isEqualTo(
            """
        1:1-1:2         read  '['
        1:2-1:4         read  number '12'
        1:2-1:4         built JsonNumber '12'
        1:4-1:4         read  ']' ''
        1:1-1:4         built JsonArray '[12'
        """);
  }
}
