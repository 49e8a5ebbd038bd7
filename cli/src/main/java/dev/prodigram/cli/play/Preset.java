package dev.prodigram.cli.play;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A grammar with an input, which the page offers in a list. */
record Preset(String name, String grammar, String input) {
  private static final String FOLDER = "dev/prodigram/cli/play/presets";
  private static final String INPUT = ".input";

  /** The folder {@code presets} has {@code X.input} beside each grammar {@code X.java}. */
  static List<Preset> builtIn() throws IOException {
    Path home =
        Path.of(
            URI.create(
                Preset.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    if (Files.isDirectory(home)) {
      return under(home.resolve(FOLDER));
    }
    try (FileSystem jar = FileSystems.newFileSystem(home)) {
      return under(jar.getPath(FOLDER));
    }
  }

  private static List<Preset> under(Path folder) throws IOException {
    List<Preset> presets = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path input : files.filter(file -> file.toString().endsWith(INPUT)).sorted().toList()) {
        String name = String.valueOf(input.getFileName()).replace(INPUT, "");
        presets.add(
            new Preset(
                name, Bundle.of(input.resolveSibling(name + ".java")), Files.readString(input)));
      }
    }
    return presets;
  }
}
