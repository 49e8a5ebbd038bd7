package dev.prodigram.benchmarks.serving;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Revision;
import dev.prodigram.samples.java.JavaSource;
import dev.prodigram.samples.java.JavaSourceParser;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;

/** Times one-character edits of a Java file beside full parses of it. */
final class Reparsing {
  static final String HEADER =
      """
      | file | lines | ms to parse | ms to reparse | times as fast |
      | --- | ---: | ---: | ---: | ---: |""";

  private static final Parser<JavaSource> PARSER = JavaSourceParser.parser();
  private static final int EDITS = 500;

  private Reparsing() {}

  /** Prints a row of the table, and says whether the reparsed trees were right. */
  static boolean print(String name, String text) {
    Revision<JavaSource> revision = PARSER.open(text);
    List<Lexeme> names =
        PARSER.tokenize(text).stream().filter(token -> token.name().equals("identifier")).toList();
    // An edit that makes an error, as one of a class's name does, is timed by BrokenEdits.
    int[] offsets =
        new Random(1)
            .ints(0, names.size())
            .map(i -> names.get(i).span().end())
            .filter(at -> revision.edit(at, at, "x").errors().isEmpty())
            .limit(EDITS)
            .toArray();
    double full = 0;
    double edit = 0;
    for (int round = 0; round < 4; round++) {
      full = Stopwatch.medianMilliseconds(50, run -> PARSER.parse(text));
      edit =
          Stopwatch.medianMilliseconds(
              4 * EDITS, run -> revision.edit(offsets[run % EDITS], offsets[run % EDITS], "x"));
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.3f | %.3f | %.1f |%n",
        name,
        text.lines().count(),
        full,
        edit,
        full / edit);
    return Arrays.stream(offsets)
        .limit(20)
        .mapToObj(at -> revision.edit(at, at, "x"))
        .allMatch(edited -> edited.value().equals(Optional.of(PARSER.parse(edited.source()))));
  }
}
