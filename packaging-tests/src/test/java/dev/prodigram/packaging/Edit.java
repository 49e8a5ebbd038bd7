package dev.prodigram.packaging;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A change to a project, which is a map from each file's path to its text. */
record Edit(String name, Consumer<Map<String, String>> change) {
  static Map<String, String> read(Path root, String folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> found = Files.walk(root.resolve(folder))) {
      for (Path file : found.filter(Files::isRegularFile).toList()) {
        files.put(root.relativize(file).toString(), Files.readString(file));
      }
    }
    return files;
  }

  static Edit replace(String file, String old, String text) {
    return new Edit(
        file + ": " + old + " -> " + text,
        files -> {
          assertWithMessage(file).that(files.get(file)).contains(old);
          files.put(file, files.get(file).replace(old, text));
        });
  }

  /** Puts members at the end of a file's last type. */
  static Edit append(String file, String members) {
    return new Edit(
        file + " += " + members,
        files -> {
          String text = files.get(file);
          files.put(file, text.substring(0, text.lastIndexOf('}')) + "\n" + members + "\n}\n");
        });
  }

  static Edit add(String file, String text) {
    return new Edit("add " + file, files -> files.put(file, text));
  }

  static Edit delete(String file) {
    return new Edit("delete " + file, files -> files.remove(file));
  }

  /** Renames a type as a refactoring does, in every file and in its own file's name. */
  static Edit rename(String old, String name) {
    return new Edit(
        "rename " + old,
        files -> {
          Map<String, String> before = new TreeMap<>(files);
          files.clear();
          String word = "\\b" + old + "(?=\\b|Parser)";
          before.forEach(
              (file, text) -> files.put(file.replaceAll(word, name), text.replaceAll(word, name)));
        });
  }

  Edit and(Edit other) {
    return new Edit(name + ", " + other.name, change.andThen(other.change));
  }

  static Map<String, String> apply(Map<String, String> base, Collection<Edit> edits) {
    Map<String, String> files = new TreeMap<>(base);
    edits.forEach(edit -> edit.change.accept(files));
    return files;
  }

  /**
   * A seeded series of sets of edits, in which each step makes or undoes one. Every edit is made,
   * and those that break the build are soon undone, so that most steps have a parser to try.
   */
  static List<List<Edit>> series(long seed, List<Edit> breaking, List<Edit> harmless) {
    Random random = new Random(seed);
    List<Edit> all = Stream.concat(breaking.stream(), harmless.stream()).toList();
    List<Edit> unmade = new ArrayList<>(all);
    List<Edit> made = new ArrayList<>();
    List<List<Edit>> series = new ArrayList<>();
    while (!unmade.isEmpty() || made.stream().anyMatch(breaking::contains)) {
      List<Edit> broken = made.stream().filter(breaking::contains).toList();
      if (!broken.isEmpty() && (unmade.isEmpty() || random.nextInt(4) > 0)) {
        made.remove(broken.get(random.nextInt(broken.size())));
      } else if (!made.isEmpty() && random.nextInt(4) == 0) {
        made.remove(random.nextInt(made.size()));
      } else {
        made.add(unmade.remove(random.nextInt(unmade.size())));
      }
      series.add(all.stream().filter(made::contains).toList());
    }
    return series;
  }

  @Override
  public String toString() {
    return name;
  }
}
