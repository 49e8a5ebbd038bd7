package dev.prodigram.cli.play;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Joins a grammar's file and the files beside it that it names, since the page has one text. */
final class Bundle {
  private static final Pattern WORD = Pattern.compile("\\p{javaJavaIdentifierPart}+");
  private static final Pattern HEADER =
      Pattern.compile(
          "(?m)^(?:package|import) +(?:static +)?[\\p{javaJavaIdentifierPart}.*]+;\\n*");

  private Bundle() {}

  static String of(Path grammar) throws IOException {
    Map<String, Path> siblings = new HashMap<>();
    try (Stream<Path> files = Files.list(requireNonNull(grammar.toAbsolutePath().getParent()))) {
      files
          .filter(Files::isRegularFile)
          .forEach(file -> siblings.put(String.valueOf(file.getFileName()), file));
    }
    siblings.remove(String.valueOf(grammar.getFileName()));
    List<String> texts = new ArrayList<>(List.of(read(grammar)));
    for (int i = 0; i < texts.size(); i++) {
      for (Matcher word = WORD.matcher(texts.get(i)); word.find(); ) {
        Path named = siblings.remove(word.group() + ".java");
        if (named != null) {
          texts.add(read(named));
        }
      }
    }
    return texts.size() == 1 ? texts.get(0) : join(texts);
  }

  private static String read(Path file) throws IOException {
    return Source.decode(file.toString(), Files.readAllBytes(file))
        .text()
        .replaceFirst("^\uFEFF", "")
        .replaceAll("\r\n?", "\n");
  }

  private static String join(List<String> texts) {
    Set<String> header =
        new TreeSet<>(
            Comparator.comparing((String line) -> !line.startsWith("package"))
                .thenComparing(line -> line));
    StringJoiner bodies = new StringJoiner("\n");
    for (String text : texts) {
      HEADER.matcher(text).results().forEach(line -> header.add(line.group().strip()));
      bodies.add(HEADER.matcher(text).replaceAll(""));
    }
    return String.join("\n", header) + "\n\n" + bodies;
  }
}
