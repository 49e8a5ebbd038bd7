package dev.prodigram.samples.toml;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.samples.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The toml-test suite of the TOML project. */
class TomlCorpusTest {
  @TestFactory
  Stream<DynamicTest> validFilesGiveTheirValues() throws IOException {
    return Corpus.files("toml-test/valid", "**.toml").stream()
        .map(
            file ->
                dynamicTest(
                    file.toString(),
                    () ->
                        assertWithMessage("%s", file)
                            .that(TomlParser.parse(file))
                            .isEqualTo(expected(file))));
  }

  @TestFactory
  Stream<DynamicTest> invalidFilesAreRejected() throws IOException {
    return Corpus.files("toml-test/invalid", "**.toml").stream()
        .map(
            file ->
                dynamicTest(
                    file.toString(),
                    () ->
                        assertThrows(
                            ParseException.class, () -> TomlParser.parse(file), file.toString())));
  }

  private static Toml expected(Path file) throws IOException {
    Path json = file.resolveSibling(file.getFileName().toString().replace(".toml", ".json"));
    return convert(new ObjectMapper().readTree(json.toFile()));
  }

  private static Toml convert(JsonNode node) {
    if (node.isArray()) {
      return new Toml.Array(node.valueStream().map(TomlCorpusTest::convert).toList());
    }
    if (node.path("type").isTextual()) {
      return scalar(node.get("type").textValue(), node.get("value").textValue());
    }
    return new Toml.Table(
        node.propertyStream()
            .collect(Collectors.toMap(Map.Entry::getKey, entry -> convert(entry.getValue()))));
  }

  private static Toml scalar(String type, String text) {
    return switch (type) {
      case "string" -> new Toml.Text(text);
      case "integer" -> new Toml.Int(Long.parseLong(text));
      case "float" ->
          new Toml.Real(Double.parseDouble(text.replace("inf", "Infinity").replace("nan", "NaN")));
      case "bool" -> Toml.Bool.valueOf(text.toUpperCase(Locale.ROOT));
      case "datetime" -> {
        var moment = OffsetDateTime.parse(text);
        yield new Toml.Moment(
            moment.toLocalDateTime(), Duration.ofSeconds(moment.getOffset().getTotalSeconds()));
      }
      case "datetime-local" -> new Toml.DateTime(LocalDateTime.parse(text));
      case "date-local" -> new Toml.Date(LocalDate.parse(text));
      case "time-local" -> new Toml.Time(LocalTime.parse(text));
      default -> throw new AssertionError(type);
    };
  }
}
