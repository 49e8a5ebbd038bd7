package dev.prodigram.compatibility;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import frozen.v0_1_0.Program;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The parsers, printers and walkers of release 0.1.0 do what they did on its own runtime. */
class GeneratedCodeTest {
  @TestFactory
  Stream<DynamicTest> givesTheTranscriptsOfTheRelease() {
    return Program.transcripts().entrySet().stream()
        .map(
            each ->
                dynamicTest(
                    each.getKey(),
                    () ->
                        assertThat(each.getValue())
                            .containsExactlyElementsIn(released(each.getKey()))
                            .inOrder()));
  }

  private static List<String> released(String grammar) throws IOException {
    try (InputStream in = Program.class.getResourceAsStream(grammar + ".txt")) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
