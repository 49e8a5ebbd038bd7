package dev.prodigram.benchmarks.serving;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Parser;
import dev.prodigram.runtime.Recovery;
import dev.prodigram.runtime.Revision;
import dev.prodigram.runtime.Span;
import dev.prodigram.samples.java.JavaSource;
import dev.prodigram.samples.java.JavaSourceParser;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times edits that leave an error in a Java file beside full parses of the sound file. */
final class BrokenEdits {
  static final String HEADER =
      """
      | file | ms to parse | ms for a broken edit | times as fast | at the 90th percentile | ms for the next keystroke | times as fast |
      | --- | ---: | ---: | ---: | ---: | ---: | ---: |""";

  private static final Parser<JavaSource> PARSER = JavaSourceParser.parser();
  private static final int EDITS = 300;

  private record Edit(int start, int end, String replacement) {
    Revision<JavaSource> applyTo(Revision<JavaSource> revision) {
      return revision.edit(start, end, replacement);
    }

    /** A space that is typed after it, which leaves the error as it is. */
    Edit next() {
      return new Edit(start + replacement.length(), start + replacement.length(), " ");
    }
  }

  private BrokenEdits() {}

  /** Prints a row of the table, and says whether the errors and trees were right. */
  static boolean print(String name, String text) {
    Revision<JavaSource> sound = PARSER.open(text);
    List<Lexeme> tokens = PARSER.tokenize(text);
    Random random = new Random(1);
    List<Edit> edits =
        Stream.generate(() -> spoil(tokens, random))
            .filter(edit -> !edit.applyTo(sound).errors().isEmpty())
            .limit(EDITS)
            .toList();
    double[] full = {};
    double[] breaking = {};
    double[] next = new double[EDITS];
    for (int round = 0; round < 6; round++) {
      full = Stopwatch.milliseconds(50, run -> PARSER.parse(text));
      breaking = Stopwatch.milliseconds(2 * EDITS, run -> edits.get(run % EDITS).applyTo(sound));
      for (int i = 0; i < EDITS; i++) {
        Edit edit = edits.get(i);
        Revision<JavaSource> broken = edit.applyTo(sound);
        next[i] = Stopwatch.milliseconds(() -> edit.next().applyTo(broken));
      }
    }
    double parse = Stopwatch.percentile(full, 50);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.3f | %.3f | %.1f | %.1f | %.3f | %.1f |%n",
        name,
        parse,
        Stopwatch.percentile(breaking, 50),
        parse / Stopwatch.percentile(breaking, 50),
        parse / Stopwatch.percentile(breaking, 90),
        Stopwatch.percentile(next, 50),
        parse / Stopwatch.percentile(next, 50));
    return IntStream.range(0, 20)
        .mapToObj(edits::get)
        .flatMap(edit -> Stream.of(edit.applyTo(sound), edit.next().applyTo(edit.applyTo(sound))))
        .allMatch(BrokenEdits::isRight);
  }

  /** Deletes, inserts or replaces one token. A new one is drawn from those of the same text. */
  private static Edit spoil(List<Lexeme> tokens, Random random) {
    Span place = tokens.get(random.nextInt(tokens.size())).span();
    String other = " " + tokens.get(random.nextInt(tokens.size())).span().text() + " ";
    return switch (random.nextInt(3)) {
      case 0 -> new Edit(place.start(), place.end(), " ");
      case 1 -> new Edit(place.start(), place.start(), other);
      default -> new Edit(place.start(), place.end(), other);
    };
  }

  private static boolean isRight(Revision<JavaSource> revision) {
    Recovery<JavaSource> whole = PARSER.recover(revision.source());
    return revision.value().equals(whole.value())
        && messages(revision.errors()).equals(messages(whole.errors()));
  }

  private static List<String> messages(List<ParseException> errors) {
    return errors.stream().map(ParseException::getMessage).toList();
  }
}
