package dev.prodigram.samples;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Public test data, which lives outside the project. */
public final class Corpus {
  private Corpus() {}

  /** The files in a corpus whose names match a glob. Skips the test if no data was given. */
  public static List<Path> files(String corpus, String glob) throws IOException {
    String shared = System.getProperty("prodigram.shared", "");
    assumeFalse(shared.isEmpty(), "-Dprodigram.shared does not name the folder of test data");
    List<Path> files = new ArrayList<>();
    try (var found = Files.newDirectoryStream(Path.of(shared, "corpora", corpus), glob)) {
      found.forEach(files::add);
    }
    assertWithMessage("files %s in %s", glob, corpus).that(files).isNotEmpty();
    Collections.sort(files);
    return files;
  }
}
