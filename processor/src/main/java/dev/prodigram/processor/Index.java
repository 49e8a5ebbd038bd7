package dev.prodigram.processor;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * What earlier builds made each parser from, so that a build of any one file can find its grammars.
 * It is a folder beside the classes, with a file for each entry: the owner's name, then a line for
 * each type. A file that cannot be read counts as absent.
 */
final class Index {
  /**
   * A grammar, or a type with productions that no grammar reads. All names are qualified.
   *
   * @param inputs the top-level types that the grammar was read from, or that the productions give
   * @param outputs the classes that were generated, of which only a grammar has any
   */
  record Entry(String owner, SortedSet<String> inputs, SortedSet<String> outputs) {
    boolean isGrammar() {
      return !outputs.isEmpty();
    }

    boolean mentionsAny(Set<String> names) {
      return !Collections.disjoint(inputs, names) || !Collections.disjoint(outputs, names);
    }
  }

  private static final String FOLDER = "META-INF/prodigram/";
  private static final String INPUT = "from ";
  private static final String OUTPUT = "to ";

  private final Outputs files;
  private final Optional<Path> folder;
  private final Map<String, Entry> entries = new TreeMap<>();

  Index(Outputs files) {
    this.files = files;
    // With no folder for classes, javac would put the entries among the user's own files.
    folder =
        files
            .locate(StandardLocation.CLASS_OUTPUT, "", FOLDER + "entry")
            .map(Path::getParent)
            .filter(path -> path.endsWith(FOLDER));
    folder.ifPresent(this::read);
  }

  /** The folder that classes go to, if it is on a disk. */
  Optional<Path> classes() {
    return folder.map(Path::getParent).map(Path::getParent);
  }

  Collection<Entry> entries() {
    return entries.values();
  }

  Optional<Entry> find(String owner) {
    return Optional.ofNullable(entries.get(owner));
  }

  void put(TypeElement owner, Collection<String> inputs, Collection<String> outputs)
      throws IOException {
    Entry entry =
        new Entry(
            owner.getQualifiedName().toString(), new TreeSet<>(inputs), new TreeSet<>(outputs));
    entries.put(entry.owner(), entry);
    if (folder.isEmpty()) {
      return;
    }
    List<String> lines = new ArrayList<>(List.of(entry.owner()));
    entry.inputs().forEach(input -> lines.add(INPUT + input));
    entry.outputs().forEach(output -> lines.add(OUTPUT + output));
    String name = URLEncoder.encode(entry.owner(), StandardCharsets.UTF_8).replace('%', '-');
    try (OutputStream out =
        files
            .resource(StandardLocation.CLASS_OUTPUT, "", FOLDER + name + ".txt", owner)
            .openOutputStream()) {
      out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8));
    }
  }

  private void read(Path from) {
    try (Stream<Path> listed = Files.list(from)) {
      listed.forEach(this::readEntry);
    } catch (IOException e) {
      // Nothing has been built yet.
    }
  }

  private void readEntry(Path file) {
    try {
      List<String> lines = Files.readAllLines(file);
      if (!lines.isEmpty()) {
        entries.put(
            lines.get(0), new Entry(lines.get(0), named(INPUT, lines), named(OUTPUT, lines)));
      }
    } catch (IOException e) {
      // The entry is written anew when its owner is next compiled.
    }
  }

  private static SortedSet<String> named(String prefix, List<String> lines) {
    return new TreeSet<>(
        lines.stream()
            .filter(line -> line.startsWith(prefix))
            .map(line -> line.substring(prefix.length()))
            .toList());
  }
}
