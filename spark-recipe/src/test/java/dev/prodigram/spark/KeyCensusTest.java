package dev.prodigram.spark;

import static com.google.common.truth.Truth.assertThat;

import dev.prodigram.samples.json.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyCensusTest {
  @Test
  void theParserGoesOutAndTheErrorsComeBack(@TempDir Path folder) throws IOException {
    for (int i = 0; i < 20; i++) {
      Files.writeString(folder.resolve(i + ".json"), "{\"id\": 1, \"key" + i % 2 + "\": []}");
    }
    Files.writeString(folder.resolve("broken.json"), "{\"id\":\n  oops}");
    Files.writeString(folder.resolve("deep.json"), "[".repeat(30) + "]".repeat(30));
    SparkConf local =
        new SparkConf()
            .setMaster("local[2]")
            .setAppName("census")
            .set("spark.ui.enabled", "false")
            .set("spark.driver.host", "127.0.0.1");
    try (JavaSparkContext spark = new JavaSparkContext(local)) {
      KeyCensus census =
          KeyCensus.of(spark, folder.toUri().toString(), JsonParser.parser().withMaxDepth(20));
      assertThat(census.counts()).containsExactly("id", 20L, "key0", 10L, "key1", 10L);
      assertThat(
              census.errors().stream()
                  .map(error -> error.getClass().getSimpleName() + " " + error.span())
                  .toList())
          .containsExactly("SyntaxException 2:3-2:7", "LimitException 1:21-1:22");
    }
  }
}
