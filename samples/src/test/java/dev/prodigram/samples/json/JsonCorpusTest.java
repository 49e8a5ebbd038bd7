package dev.prodigram.samples.json;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.samples.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Nicolas Seriot's JSONTestSuite, and large real files against Jackson. */
class JsonCorpusTest {
  private static final String SUITE = "json-test-suite";

  @TestFactory
  Stream<DynamicTest> validFilesParse() throws IOException {
    return each(SUITE, "y_*.json", file -> assertThat(JsonParser.parse(file)).isNotNull());
  }

  @TestFactory
  Stream<DynamicTest> invalidFilesAreRejected() throws IOException {
    return each(
        SUITE,
        "n_*.json",
        file -> assertThrows(ParseException.class, () -> JsonParser.parse(file)));
  }

  @TestFactory
  Stream<DynamicTest> doubtfulFilesParseOrAreRejectedByName() throws IOException {
    return each(
        SUITE,
        "i_*.json",
        file -> {
          try {
            JsonParser.parse(file);
          } catch (ParseException rejection) {
            assertThat(rejection).hasMessageThat().contains(file.getFileName().toString());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> realFilesGiveJacksonsValues() throws IOException {
    return each(
        "json-bench",
        "*.json",
        file -> {
          Json expected = convert(new ObjectMapper().readTree(file.toFile()));
          // Not isEqualTo, whose failure would print megabytes.
          assertWithMessage("equal trees").that(JsonParser.parse(file).equals(expected)).isTrue();
        });
  }

  private static Stream<DynamicTest> each(String corpus, String glob, ThrowingConsumer<Path> check)
      throws IOException {
    return Corpus.files(corpus, glob).stream()
        .map(file -> dynamicTest(file.getFileName().toString(), () -> check.accept(file)));
  }

  private static Json convert(JsonNode node) {
    return switch (node.getNodeType()) {
      case OBJECT ->
          new Json.JsonObject(
              node.propertyStream()
                  .map(member -> new Json.Member(member.getKey(), convert(member.getValue())))
                  .toList());
      case ARRAY -> new Json.JsonArray(node.valueStream().map(JsonCorpusTest::convert).toList());
      case STRING -> new Json.JsonString(node.textValue());
      case NUMBER -> new Json.JsonNumber(node.doubleValue());
      default -> Json.Literal.valueOf(node.asText().toUpperCase(Locale.ROOT));
    };
  }
}
