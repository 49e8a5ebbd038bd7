package dev.prodigram.samples;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.List;
import java.util.stream.Stream;

/** Public test data, which lives outside the project. */
public final class Corpus {
  private Corpus() {}

  /** The files in a corpus whose paths match a glob. Skips the test if no data was given. */
  public static List<Path> files(String corpus, String glob) throws IOException {
    String shared = System.getProperty("prodigram.shared", "");
    assumeFalse(shared.isEmpty(), "-Dprodigram.shared does not name the folder of test data");
    return filesIn(Path.of(shared, "corpora", corpus), glob);
  }

  /**
   * The files whose paths from a folder match a glob, without links to them. There must be some.
   */
  public static List<Path> filesIn(Path folder, String glob) throws IOException {
    PathMatcher matcher = folder.getFileSystem().getPathMatcher("glob:" + glob);
    Path root = folder.toRealPath();
    try (Stream<Path> found =
        Files.find(
            root,
            Integer.MAX_VALUE,
            (file, kind) -> kind.isRegularFile() && matcher.matches(root.relativize(file)))) {
      List<Path> files = found.sorted().toList();
      assertWithMessage("files %s in %s", glob, folder).that(files).isNotEmpty();
      return files;
    }
  }
}
