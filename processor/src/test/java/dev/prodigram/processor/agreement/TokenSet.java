package dev.prodigram.processor.agreement;

import dev.prodigram.processor.regex.CodePoints;
import dev.prodigram.processor.regex.RandomRegex;
import dev.prodigram.processor.regex.RegexCompiler;
import dev.prodigram.processor.regex.RegexException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Random tokens, as a grammar that lists them and as a plain longest-match tokenizer.
 *
 * @param entries in the order that wins a tie: literals, regexes, skipped text
 * @param byTables whether to put an idle {@code @NoSkip} on the literals, which only the table
 *     driver supports
 */
record TokenSet(String name, List<Entry> entries, boolean byTables) {
  enum Kind {
    LITERAL,
    LONGEST,
    LAZY,
    SKIP
  }

  record Entry(String name, Kind kind, String source, Pattern twin) {
    /** The end of the match at {@code start}, or {@code start} if there is none. */
    int match(String text, int start) {
      int best = start;
      Matcher matcher = twin.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
      if (kind == Kind.LAZY) {
        return matcher.region(start, text.length()).lookingAt() ? matcher.end() : start;
      }
      for (int end = start; end < text.length(); ) {
        end = text.offsetByCodePoints(end, 1);
        best = matcher.region(start, end).matches() ? end : best;
      }
      return best;
    }
  }

  private static final List<String> SIGNS =
      List.of("-", "--", "a-", "→", "→😀", "😀", "\n", "\r\n", "-→-");
  private static final List<String> WORDS = List.of("a", "ab", "aab", "b", "ba", "A1", "-a", "c");
  private static final List<String> QUOTATIONS =
      List.of(
          "b([^ab]|a[abc])*b",
          "-([^a\\n-]|a[ab-])*-|---[^-]*---",
          "c([^ac😀]|a1)*c",
          "[bc]([^bc→]|→a)*[bc😀]");
  private static final List<String> SKIPS =
      List.of("\\s", " +", "[ \\r]", "-[^\\n]*", "\\s+|→", "(?s:.)");

  static TokenSet random(String name, Random random) {
    RandomRegex regexes = new RandomRegex(random);
    boolean plain = random.nextBoolean();
    // Beside plain regexes a keyword's boundary follows from the longest match, so the twin needs
    // no rule for it.
    List<String> literals = new ArrayList<>(SIGNS);
    literals.addAll(plain ? WORDS : List.of());
    Collections.shuffle(literals, random);
    List<Entry> entries = new ArrayList<>();
    for (String literal : literals.subList(0, random.nextInt(5))) {
      entries.add(
          new Entry(
              "T" + entries.size(),
              Kind.LITERAL,
              literal,
              Pattern.compile(Pattern.quote(literal))));
    }
    for (int i = random.nextInt(4); i >= 0; i--) {
      boolean lazy = !plain && random.nextInt(4) == 0;
      Supplier<String> guarded = random.nextInt(3) == 0 ? regexes::lookingInside : regexes::guarded;
      Supplier<String> sources = lazy ? regexes::lazy : plain ? regexes::plain : guarded;
      entries.add(
          regex(
              entries,
              lazy ? Kind.LAZY : Kind.LONGEST,
              Stream.generate(sources).filter(TokenSet::isToken).findFirst().orElseThrow()));
    }
    if (random.nextBoolean()) {
      entries.add(regex(entries, Kind.LONGEST, QUOTATIONS.get(random.nextInt(QUOTATIONS.size()))));
    }
    if (random.nextBoolean()) {
      entries.add(regex(entries, Kind.LONGEST, "[^ ]"));
    }
    for (int i = random.nextInt(3); i > 0; i--) {
      String skip = SKIPS.get(random.nextInt(SKIPS.size()));
      entries.add(regex(entries, Kind.SKIP, isContested(skip, entries) ? "\\s" : skip));
    }
    return new TokenSet(name, entries, random.nextBoolean());
  }

  /** Whether a token could cut this run or comment short, for which the twin has no rule. */
  private static boolean isContested(String skip, List<Entry> entries) {
    if (!skip.contains("+") && !skip.contains("*")) {
      return false;
    }
    CodePoints firsts = firsts(skip);
    return entries.stream()
        .filter(entry -> entry.kind() != Kind.SKIP && !entry.source().equals("[^ ]"))
        .anyMatch(entry -> firsts(entry.twin().pattern()).meets(firsts));
  }

  private static CodePoints firsts(String regex) {
    try {
      return RegexCompiler.compile(regex, false).firsts();
    } catch (RegexException refused) {
      throw new AssertionError(regex, refused);
    }
  }

  private static Entry regex(List<Entry> earlier, Kind kind, String source) {
    return new Entry("T" + earlier.size(), kind, source, Pattern.compile("(?m)" + source));
  }

  private static boolean isToken(String regex) {
    try {
      return !RegexCompiler.compile(regex, false).matchesEmpty();
    } catch (RegexException neverMatches) {
      return false;
    }
  }

  String source() {
    StringBuilder source = new StringBuilder();
    List<String> skips = new ArrayList<>();
    List<String> later = new ArrayList<>();
    for (int i = entries.size() - 1; i >= 0; i--) {
      Entry entry = entries.get(i);
      String quoted = Batch.quote(entry.source());
      switch (entry.kind()) {
        case SKIP -> skips.add(quoted);
        case LITERAL ->
            source
                .append(byTables ? "@NoSkip " : "")
                .append(
                    "@Production(%s) record %s(String text, Span span) implements Item {}\n"
                        .formatted(
                            Batch.quote("text:'" + quoted.substring(1, quoted.length() - 1) + "'"),
                            entry.name()));
        default -> {
          source.append(
              "@Token(value = %s, over = {%s}) record %s(String text, Span span) implements Item {}\n"
                  .formatted(quoted, String.join(", ", later), entry.name()));
          later.add(Batch.quote(entry.name()));
        }
      }
    }
    return "@Grammar(skip = {%s}) @Production(\"items*\") record %s(List<%2$s.Item> items) {\nsealed interface Item {}\n%s}"
        .formatted(String.join(", ", skips), name, source);
  }

  /** The tree, or where no token matches. */
  String tokenize(String text) {
    List<String> items = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      Entry best = null;
      int end = at;
      for (Entry entry : entries) {
        int matched = entry.match(text, at);
        best = matched > end ? entry : best;
        end = Math.max(end, matched);
      }
      if (best == null) {
        return "fails " + Position.of(text, at);
      }
      if (best.kind() != Kind.SKIP) {
        items.add(
            "%s(%s, %s-%s)"
                .formatted(
                    best.name(),
                    text.substring(at, end),
                    Position.of(text, at),
                    Position.of(text, end)));
      }
      at = end;
    }
    return name + "(" + items + ")";
  }
}
