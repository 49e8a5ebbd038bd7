package dev.prodigram.benchmarks.toml;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A package manager's lock file, made up from a fixed seed. */
final class LockFile {
  private static final int PACKAGES = 1000;
  private static final List<String> WORDS =
      List.of(
          "async", "cache", "codec", "core", "http", "json", "log", "macro", "pool", "rand",
          "stream", "sync", "text", "time", "tls", "zip");

  private final Random random = new Random(1);
  private final StringBuilder text = new StringBuilder();

  private LockFile() {}

  static String generate() {
    var file = new LockFile();
    file.text.append("# Written by the package manager. Do not edit.\nversion = 3\n");
    for (int i = 0; i < PACKAGES; i++) {
      file.addPackage();
    }
    return file.text.toString();
  }

  private void addPackage() {
    String name = name();
    String version = version();
    line("");
    line("[[package]]");
    line("name = \"" + name + "\"");
    line("version = \"" + version + "\"");
    line(
        "description = \"The \\\"" + word() + "\\\" layer for " + word() + " and " + word() + "\"");
    line("source = { registry = \"https://packages.example/index\" }");
    line("optional = " + random.nextBoolean());
    line(
        String.format(
            Locale.ROOT,
            "published = 2024-%02d-%02dT%02d:30:00Z",
            1 + random.nextInt(12),
            1 + random.nextInt(28),
            random.nextInt(24)));
    line("dependencies = [");
    for (int left = random.nextInt(7); left > 0; left--) {
      line("  \"" + name() + " " + version() + "\",");
    }
    line("]");
    line("files = [");
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      line(
          "  { file = \""
              + name
              + "-"
              + version
              + "-"
              + word()
              + ".zip\", hash = \"sha256:"
              + hash()
              + "\", size = "
              + random.nextInt(5_000_000)
              + " },");
    }
    line("]");
    if (random.nextInt(3) == 0) {
      line("");
      line("[package.features]");
      line("default = ['" + word() + "', '" + word() + "']");
      line("target.unix = ['" + name() + "'] # Not needed elsewhere.");
    }
  }

  private void line(String line) {
    text.append(line).append('\n');
  }

  private String word() {
    return WORDS.get(random.nextInt(WORDS.size()));
  }

  private String name() {
    return word() + "-" + word();
  }

  private String version() {
    return random.nextInt(4) + "." + random.nextInt(30) + "." + random.nextInt(12);
  }

  private String hash() {
    byte[] bytes = new byte[32];
    random.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
