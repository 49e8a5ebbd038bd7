package dev.prodigram.benchmarks.java;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Java file, read into memory. */
record SourceFile(String name, String text) {
  /** The Java files of a module, whose path is written as if the archive were a folder. */
  static List<SourceFile> allIn(Path module) throws IOException {
    List<SourceFile> files = new ArrayList<>();
    try (FileSystem archive = FileSystems.newFileSystem(requireNonNull(module.getParent()));
        Stream<Path> paths = Files.walk(archive.getPath("/"))) {
      String folder = "/" + module.getFileName();
      for (Path path : paths.sorted().toList()) {
        if (path.startsWith(folder) && path.toString().endsWith(".java")) {
          files.add(new SourceFile(path.toString(), Files.readString(path)));
        }
      }
    }
    return files;
  }
}
