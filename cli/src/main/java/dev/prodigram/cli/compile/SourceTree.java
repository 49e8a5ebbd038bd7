package dev.prodigram.cli.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the sources that a grammar may use. Its own package is the folder it is in, whatever that
 * is called. Other packages are found if the folders above are named after the package.
 */
public record SourceTree(Path grammar, String grammarPackage) {
  List<SourceFile> sourcesOf(String packageName) throws IOException {
    Optional<Path> folder =
        folderOf(packageName).filter(Files::isDirectory).filter(Files::isReadable);
    if (folder.isEmpty()) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder.get())) {
      return files
          .filter(file -> SourceFile.isJava(file) && Files.isRegularFile(file))
          .sorted()
          .map(file -> new SourceFile(file, packageName))
          .toList();
    }
  }

  private Optional<Path> folderOf(String packageName) {
    Path folder = grammar.resolveSibling("");
    if (packageName.equals(grammarPackage)) {
      return Optional.of(folder);
    }
    Path own = relativePath(grammarPackage);
    Path root = folder.toAbsolutePath().normalize();
    if (!grammarPackage.isEmpty()) {
      if (!root.endsWith(own)) {
        return Optional.empty();
      }
      root = root.resolve("../".repeat(own.getNameCount())).normalize();
    }
    return Optional.of(root.resolve(relativePath(packageName)));
  }

  private static Path relativePath(String packageName) {
    return Path.of(packageName.replace('.', '/'));
  }
}
