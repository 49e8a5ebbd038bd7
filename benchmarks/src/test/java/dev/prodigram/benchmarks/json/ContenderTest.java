package dev.prodigram.benchmarks.json;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.prodigram.samples.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A comparison is fair only if every parser does the whole job. */
class ContenderTest {
  @ParameterizedTest
  @EnumSource
  void buildsTheSameTreeAsProdigram(Contender contender) throws Exception {
    String text =
        """
        {"plain": "é😀", "escaped": "\\"\\\\\\/\\b\\f\\n\\r\\t\\u00e9", "": {}, "plain": [[], [null]],
        \t"numbers": [0, -0, 7, -12, 0.5, -1.25e+3, 1E-2, 9007199254740993, 12345678901234567890123],\r
        "literals": [true, false]}
        """;
    Json tree = contender.parse(text);
    assertThat(tree).isEqualTo(Contender.PRODIGRAM.parse(text));
    assertThat(((Json.JsonObject) tree).members().get(1).value())
        .isEqualTo(new Json.JsonString("\"\\/\b\f\n\r\té"));
  }

  @ParameterizedTest
  @EnumSource
  void rejectsWhatIsNotJson(Contender contender) {
    for (String text :
        List.of(
            "",
            "[",
            "[1,]",
            "[1 2]",
            "1 1",
            "[1]?",
            "{\"a\" 1}",
            "{1:1}",
            "[01]",
            "[-]",
            "[1.]",
            "[1e]",
            "[tru]",
            "\"a",
            "\"\t\"",
            "\"\\x\"",
            "\"\\u12\"",
            "\f1")) {
      assertThrows(Throwable.class, () -> contender.parse(text), text);
    }
  }

  @Test
  void nothingIsTimedIfOneParserFails(@TempDir Path folder) throws IOException {
    Set<Contender> all = EnumSet.allOf(Contender.class);
    Path file = Files.writeString(folder.resolve("input.json"), "[1]");
    assertThat(JsonWorkload.disagreement(file, all)).isEmpty();

    // Only Prodigram ignores a byte-order mark in a String.
    Files.writeString(file, "\uFEFF[1]");
    assertThat(JsonWorkload.disagreement(file, all).orElseThrow()).startsWith("handwritten fails");
  }
}
