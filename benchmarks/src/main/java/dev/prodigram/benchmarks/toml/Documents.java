package dev.prodigram.benchmarks.toml;

import com.fasterxml.jackson.databind.JsonNode;
import dev.prodigram.samples.toml.Toml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;

/** Reads TOML documents, and checks what the parsers make of them. */
final class Documents {
  private Documents() {}

  static List<String> read(Path folder) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  /** Whether every parser accepts the text, and finds the same tables, keys and array lengths. */
  static boolean allAgree(String text) {
    Set<Object> shapes = new HashSet<>();
    for (Contender contender : Contender.values()) {
      Object tree;
      try {
        tree = contender.parse(text);
      } catch (IOException | RuntimeException refusal) {
        return false;
      }
      shapes.add(shape(tree));
    }
    return shapes.size() == 1;
  }

  private static Object shape(Object tree) {
    if (tree instanceof Toml.Table table) {
      return tableShape(table.entries().entrySet());
    } else if (tree instanceof TomlTable table) {
      return tableShape(table.entrySet());
    } else if (tree instanceof JsonNode node && node.isObject()) {
      return tableShape(node.properties());
    } else if (tree instanceof Toml.Array array) {
      return arrayShape(array.values());
    } else if (tree instanceof TomlArray array) {
      return arrayShape(array.toList());
    } else if (tree instanceof JsonNode node && node.isArray()) {
      return arrayShape(node);
    }
    return "value";
  }

  private static Map<String, Object> tableShape(Set<? extends Map.Entry<String, ?>> entries) {
    Map<String, Object> shapes = new TreeMap<>();
    entries.forEach(entry -> shapes.put(entry.getKey(), shape(entry.getValue())));
    return shapes;
  }

  private static List<Object> arrayShape(Iterable<?> values) {
    List<Object> shapes = new ArrayList<>();
    values.forEach(value -> shapes.add(shape(value)));
    return shapes;
  }
}
