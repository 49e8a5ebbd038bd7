package dev.prodigram.processor.examples;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A few source files in a package of their own, with the messages and parses that they must give.
 *
 * <pre>
 * === the title, which ends in (alone) if the Java is too broken to share a compilation
 * source of the grammar G   // error [code] part of the message
 * --- a subpackage, or nothing
 * more source, where "here." stands for the example's package
 * &gt; OtherGrammar "input" outcome
 * </pre>
 *
 * <p>A bare {@code // error} marks a line of which the compiler itself complains.
 */
record Example(
    String title, String packageName, List<String> sources, List<Mark> marks, List<Parse> parses) {
  record Mark(boolean isError, int line, String code, String fragment) {}

  record Parse(String grammar, String input, String outcome) {}

  private static final Pattern MARK = Pattern.compile("// (error|warning) ?(\\[[a-z-]+] )?(.*)");
  private static final Pattern PARSE = Pattern.compile("> (\\w+ )?\"((?:[^\"\\\\]|\\\\.)*)\" (.*)");

  static List<Example> read(String topic) {
    try (InputStream in = Example.class.getResourceAsStream(topic + ".txt")) {
      List<Example> examples = new ArrayList<>();
      for (String text :
          new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== ", -1)) {
        if (!text.isEmpty()) {
          examples.add(of(topic, topic + examples.size(), text.lines().toList()));
        }
      }
      return examples;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Example of(String topic, String packageName, List<String> lines) {
    List<StringBuilder> files =
        new ArrayList<>(List.of(new StringBuilder("package " + packageName + ";")));
    List<Mark> marks = new ArrayList<>();
    List<Parse> parses = new ArrayList<>();
    int number = 0;
    for (String line : lines.subList(1, lines.size())) {
      Matcher parse = PARSE.matcher(line);
      Matcher mark = MARK.matcher(line);
      number++;
      if (line.startsWith("> ")) {
        assertWithMessage(line).that(parse.matches()).isTrue();
        String grammar = Objects.toString(parse.group(1), "G").strip();
        parses.add(
            new Parse(
                packageName + "." + grammar, parse.group(2).translateEscapes(), parse.group(3)));
      } else if (line.startsWith("---")) {
        files.add(
            new StringBuilder(
                "package " + packageName + line.substring(3).replace(' ', '.') + ";"));
        number = 0;
      } else {
        if (mark.find()) {
          marks.add(
              new Mark(
                  mark.group(1).equals("error"),
                  number,
                  Objects.toString(mark.group(2), ""),
                  mark.group(3)));
        }
        files
            .get(files.size() - 1)
            .append(mark.replaceAll("").replace("here.", packageName + "."))
            .append('\n');
      }
    }
    return new Example(
        topic + ": " + lines.get(0),
        packageName,
        files.stream().map(StringBuilder::toString).toList(),
        marks,
        parses);
  }

  boolean hasErrors() {
    return marks.stream().anyMatch(Mark::isError);
  }

  /** Names the compilation. An error anywhere leaves no class to run, so those are kept apart. */
  String batch() {
    return title.endsWith("(alone)") ? title : hasErrors() ? "refused" : "accepted";
  }

  /** The sources, with a caller that needs the stub if there are errors and no caller yet. */
  List<String> sourcesWithCaller() {
    String caller =
        "package "
            + packageName
            + "; class Caller { GParser parser; Object value = GParser.parse(\"\"); }";
    return batch().equals("refused")
            && sources.stream().noneMatch(source -> source.contains("class Caller"))
        ? Stream.concat(sources.stream(), Stream.of(caller)).toList()
        : sources;
  }
}
