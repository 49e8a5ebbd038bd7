package dev.prodigram.processor.features;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A grammar with some of the features, and its texts. */
record Language(String name, Set<Feature> features) {
  private static final Pattern REPEATED = Pattern.compile("«([^»]*)»");

  static Language random(int seed) {
    Random random = new Random(seed * 7919L);
    Set<Feature> features = EnumSet.allOf(Feature.class);
    // The first has them all, so that every pair meets.
    features.removeIf(feature -> seed > 0 && random.nextBoolean());
    if (seed == 0) {
      features.remove(Feature.INDENTATION);
    } else if (seed == 1) {
      features.addAll(EnumSet.allOf(Feature.class));
    }
    if (features.contains(Feature.INDENTATION)) {
      // The processor refuses the two together.
      features.remove(Feature.SKIP_SETS);
    }
    return new Language("G" + seed, features);
  }

  boolean has(Feature feature) {
    return features.contains(feature);
  }

  String source() {
    String prefixes =
        (has(Feature.PRIORITY) ? " '-' Cast" : "") + (has(Feature.KEYWORDS) ? " 'not'" : "");
    String levels =
        Stream.of(
                has(Feature.LONG_FORK) ? "prefix Lambda" : "",
                has(Feature.LEXICAL_FORK) ? "left '<' '>'\", \"left '>>'" : "",
                has(Feature.PRIORITY) ? "left '-'" : "",
                has(Feature.RIGHT_ASSOCIATION) ? "right '^'" : "",
                prefixes.isEmpty() ? "" : "prefix" + prefixes,
                has(Feature.PATHS) ? "postfix '.'" : "")
            .filter(level -> !level.isEmpty())
            .collect(Collectors.joining("\", \""));
    return """
        @Grammar %s %s @Production("%s") record %s(List<Statement> statements) {
          @Token(reserveKeywords = %s) static final String NAME = "[a-z]+";
          sealed interface Statement {}
          @Production("value %s") record Evaluate(E value) implements Statement {}
          %s
          %s @Production("'(' E ')'") sealed interface E {}
          @Production("name:NAME") record Var(String name) implements E {}
          @Production("'(' first (',' rest)+ ')'") record Pair(E first, List<E> rest) implements E {}
          %s
        }
        """
        .formatted(
            has(Feature.COMMENTS)
                ? "@Comment(open = \"/*\", close = \"*/\", nested = true) @Comment(open = \"//\")"
                    + " @Comment(open = \"rem\", close = \"end\")"
                : "",
            has(Feature.INDENTATION) ? "@Indentation" : "",
            "statements*",
            name,
            features.size() % 2 == 0,
            has(Feature.INDENTATION) ? "NEWLINE" : "';'",
            has(Feature.INDENTATION)
                ? "@Production(\"test ':' NEWLINE INDENT body+ DEDENT\") record Block(E test, List<Statement> body) implements Statement {}"
                : "",
            levels.isEmpty() ? "" : "@Precedence({\"" + levels + "\"})",
            features.stream().map(feature -> feature.members).collect(Collectors.joining()));
  }

  /** Some statements, which are most often right. */
  String text(Random random) {
    return statements(random, "");
  }

  private String statements(Random random, String indent) {
    StringBuilder text = new StringBuilder();
    for (int count = 1 + random.nextInt(2); count > 0; count--) {
      text.append(indent).append(expression(random, 2));
      String lineBreak = random.nextBoolean() ? "\n" : "\r\n";
      if (!has(Feature.INDENTATION)) {
        text.append(';').append(gap(random));
      } else if (indent.length() < 4 && random.nextInt(4) == 0) {
        text.append(':').append(lineBreak).append(statements(random, indent + "  "));
      } else {
        text.append(lineBreak);
      }
    }
    return text.toString();
  }

  private String expression(Random random, int depth) {
    List<String> forms = new ArrayList<>(List.of("N", "( @ )", "( @ , @ )"));
    features.forEach(feature -> forms.addAll(feature.forms));
    forms.removeIf(form -> depth == 0 && form.contains("@"));
    StringBuilder text = new StringBuilder();
    for (char c : forms.get(random.nextInt(forms.size())).toCharArray()) {
      switch (c) {
        case '@' -> text.append(expression(random, depth - 1));
        case 'N' -> text.append(random.nextBoolean() ? "a" : "bc");
        case ' ' -> text.append(gap(random));
        default -> text.append(c);
      }
    }
    return text.toString();
  }

  private String gap(Random random) {
    return switch (random.nextInt(12)) {
      case 0, 1, 2 -> " ";
      case 3 -> has(Feature.INDENTATION) ? "\t" : "\r\n";
      case 4 -> has(Feature.COMMENTS) ? "/* /*>*/\"*/" : "";
      case 5 -> has(Feature.COMMENTS) && !has(Feature.INDENTATION) ? "//'\n" : "";
      case 6 -> has(Feature.COMMENTS) ? " rem ends end " : "";
      default -> "";
    };
  }

  /** Replaces a few characters by a few of another text. */
  String spoil(String text, Random random) {
    String other = text(random);
    int from = other.offsetByCodePoints(0, random.nextInt(other.codePointCount(0, other.length())));
    int start =
        text.offsetByCodePoints(0, random.nextInt(text.codePointCount(0, text.length()) + 1));
    return text.substring(0, start)
        + other.substring(from, forward(other, from, random.nextInt(3)))
        + text.substring(forward(text, start, random.nextInt(3)));
  }

  private static int forward(String text, int from, int count) {
    return text.offsetByCodePoints(from, Math.min(count, text.codePointCount(from, text.length())));
  }

  /** A long form as a statement, with its parts repeated that often. */
  String stretch(String form, int count) {
    String expression =
        REPEATED
            .matcher(form)
            .replaceAll(part -> Matcher.quoteReplacement(part.group(1).repeat(count)));
    return has(Feature.INDENTATION) ? "(" + expression + ")\n" : expression + ";";
  }
}
