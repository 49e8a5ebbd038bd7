package dev.prodigram.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The argument that names the JDK's sources. */
public final class JdkSources {
  @Parameters(
      paramLabel = "ZIP",
      defaultValue = "${env:HOME}/.cache/prodigram/jdk-17-src.zip",
      description = "The src.zip of JDK 17 (default: ${DEFAULT-VALUE}, where .ci/run puts it).")
  private Path archive = Path.of("");

  /** For a workload's mixin. */
  public JdkSources() {}

  public Path archive() {
    return archive;
  }

  /** Whether the archive is missing, in which case the user has been told. */
  public boolean reportMissing() {
    boolean isMissing = !Files.isRegularFile(archive);
    if (isMissing) {
      System.err.println(
          "There is no file at "
              + archive
              + ". Name the src.zip of JDK 17, which Debian has in openjdk-17-source.");
    }
    return isMissing;
  }
}
