package dev.prodigram.processor.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * One small language of statements, written down in one of the many ways that its author might
 * choose. What its texts mean does not depend on the way.
 */
record Script(
    String name,
    boolean ignoreCase,
    String spaces,
    Remark remark,
    String terminator,
    String operators,
    String names) {
  /**
   * A form of line comment. A regex for one stands beside that for spaces, or in one run with it.
   */
  record Remark(String open, String annotation, String regex, boolean inOneRun) {}

  /** A statement: its tokens, and the tree that they mean. */
  record Line(List<String> tokens, String tree) {
    boolean takesTheRest() {
      return tokens.get(1).equals("=");
    }
  }

  private static final List<String> SPACES =
      List.of("\\s", "\\s+", "[ \\t\\r\\n]+", "\\s\\s*", "[ \\t]*\\R|[ \\t]");
  private static final List<Remark> REMARKS =
      List.of(
          new Remark("#", "@Comment(open = \"#\")", "", false),
          new Remark("#", "@Comment(open = \"#\", close = \"\\n\")", "", false),
          new Remark("rem", "@Comment(open = \"rem\")", "", false),
          new Remark("#", "", "#.*", false),
          new Remark("#", "", "#.*?$", false),
          new Remark("#", "", "#[^\\n]*", true),
          new Remark("#", "", "#.*\\R?", false),
          new Remark("rem", "", "rem\\b.*", true),
          new Remark("rem", "", "rem.*", false));
  private static final List<String> TERMINATORS =
      List.of("'\\n'", "/\\r?\\n/", "/\\R+/", "/[;\\n]/", "NEWLINE");
  private static final List<String> OPERATORS =
      List.of("('is' | 'is not' | 'to')", "/is|is not|to/", "/is( +not)?|to/");
  private static final List<String> NAMES = List.of("[a-z]+", "[a-z-]+", "\\w+|`[^`]*`", "\\p{L}+");

  /** Each begins like something else. */
  private static final List<String> WORDS =
      List.of("a", "nothing", "island", "remote", "today", "include", "fff");

  static Script random(String name, Random random) {
    return new Script(
        name,
        random.nextBoolean(),
        pick(SPACES, random),
        pick(REMARKS, random),
        pick(TERMINATORS, random),
        pick(OPERATORS, random),
        pick(NAMES, random));
  }

  String source() {
    String skips =
        remark.inOneRun()
            ? Batch.quote("(" + spaces + "|" + remark.regex() + ")+")
            : Batch.quote(spaces)
                + (remark.regex().isEmpty() ? "" : ", " + Batch.quote(remark.regex()));
    return """
        @Grammar(ignoreCase = %s, skip = {%s}) %s %s @Production(%s)
        record %s(List<Line> lines) {
          @Token static final String NAME = %s;
          sealed interface Line {}
          @Production(%s) record Test(String left, String operator, String right) implements Line {}
          @Production("name:NAME '=' value:/.*/") record Text(String name, String value) implements Line {}
          @Production("name:NAME ':' value:/#[0-9a-f]{3}/ '!'") record Colour(String name, String value) implements Line {}
          @Production("'#include' name:NAME") record Include(String name) implements Line {}
        }
        """
        .formatted(
            ignoreCase,
            skips,
            remark.annotation(),
            isIndented() ? "@Indentation" : "",
            Batch.quote("(lines " + terminator + ")*"),
            name,
            Batch.quote(names),
            Batch.quote("left:NAME operator:" + operators + " right:NAME"));
  }

  private boolean isIndented() {
    return terminator.equals("NEWLINE");
  }

  static Line line(Random random) {
    String name = pick(WORDS, random);
    String other = pick(WORDS, random);
    String operator = pick(List.of("is", "is not", "to"), random);
    String rest = pick(List.of("", "", "a", "a = b"), random);
    return switch (random.nextInt(4)) {
      case 0 -> new Line(List.of(name, "=", rest), "Text(%s, %s)".formatted(name, rest));
      case 1 -> new Line(List.of(name, ":", "#fff", "!"), "Colour(%s, #fff)".formatted(name));
      case 2 -> new Line(List.of("#include", name), "Include(%s)".formatted(name));
      default ->
          new Line(
              List.of(name, operator, other), "Test(%s, %s, %s)".formatted(name, operator, other));
    };
  }

  /** The lines, with any spacing, case, line ends and comments. */
  String write(List<Line> lines, Random random) {
    StringBuilder text = new StringBuilder();
    for (Line line : lines) {
      while (random.nextInt(4) == 0) {
        text.append(pick(List.of("", " "), random)).append(comment(random)).append(lineEnd(random));
      }
      List<String> tokens = new ArrayList<>(line.tokens());
      text.append(isIndented() ? "" : pick(List.of("", "", " \t"), random))
          .append(tokens.remove(0));
      for (String token : line.takesTheRest() ? tokens.subList(0, 1) : tokens) {
        boolean mayTouch = !Character.isLetter(token.charAt(0)) && random.nextBoolean();
        text.append(mayTouch ? "" : pick(List.of(" ", "  ", "\t"), random)).append(token);
      }
      text.append(
          line.takesTheRest()
              ? tokens.get(1)
              : pick(List.of("", " ", " " + comment(random)), random));
      text.append(lineEnd(random));
    }
    return !ignoreCase
        ? text.toString()
        : text.chars()
            .mapToObj(Character::toString)
            .map(c -> random.nextBoolean() ? c : c.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining());
  }

  private String comment(Random random) {
    String body = pick(List.of("", " ", " a is a", " #fff", " include a"), random);
    return random.nextInt(4) == 0 ? "" : remark.open() + body;
  }

  private static String lineEnd(Random random) {
    return random.nextBoolean() ? "\n" : "\r\n";
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
