package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The checkout under test, after packaging, and the Maven that is building it. */
final class Checkout {
  static final Path ROOT = Path.of(property("root"));
  static final String VERSION = property("version");
  static final Path MAVEN_HOME = Path.of(property("mavenHome"));
  static final Path LOCAL_REPOSITORY = Path.of(property("localRepository"));
  static final Path JDK = Path.of(System.getProperty("java.home"));

  private Checkout() {}

  /** This JDK, and the newer one if the build named it. */
  static List<Path> jdks() {
    String newer = System.getProperty("prodigram.newerJdk", "");
    return newer.isEmpty() ? List.of(JDK) : List.of(JDK, Path.of(newer));
  }

  static Path jar(String module) {
    return ROOT.resolve(module + "/target/prodigram-" + module + "-" + VERSION + ".jar");
  }

  /** Fills a stand-in for the user's local repository, which must not get the jars under test. */
  static void install(Path repository) throws IOException {
    install(repository, "parent", ROOT.resolve("pom.xml"), ".pom");
    for (String module : List.of("annotations", "runtime", "processor")) {
      install(repository, module, ROOT.resolve(module + "/pom.xml"), ".pom");
      install(repository, module, jar(module), ".jar");
    }
  }

  private static void install(Path repository, String module, Path file, String extension)
      throws IOException {
    String artifact = "prodigram-" + module;
    Path folder = repository.resolve("dev/prodigram/" + artifact + "/" + VERSION);
    Files.copy(file, Files.createDirectories(folder).resolve(artifact + "-" + VERSION + extension));
  }

  /** The one fenced block of the README that is in this language and holds this text. */
  static String readmeBlock(String language, String text) throws IOException {
    return block("README.md", language, text);
  }

  static String block(String page, String language, String text) throws IOException {
    List<String> blocks =
        Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
            .matcher(Files.readString(ROOT.resolve(page)))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.contains(text))
            .toList();
    assertWithMessage("blocks of %s with %s", page, text).that(blocks).hasSize(1);
    return blocks.get(0);
  }

  private static String property(String name) {
    return requireNonNull(System.getProperty("prodigram." + name), "run this through mvn verify");
  }
}
