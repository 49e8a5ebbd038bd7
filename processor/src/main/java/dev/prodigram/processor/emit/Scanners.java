package dev.prodigram.processor.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the methods that find which of some tokens matches at an offset, and how far. */
final class Scanners {
  /**
   * Tokens that contend for some first characters, each list in ranking order.
   *
   * @param literals also those that only a regex's reserved words bring in
   */
  record Contest(List<Terminal> regexes, List<Terminal> literals) {}

  private final Lexicon lexicon;
  private final Map<String, Integer> uses = new HashMap<>();
  private final Map<List<Terminal>, Optional<Scan>> scans = new HashMap<>();
  private final Map<Contest, MethodSpec> methods = new LinkedHashMap<>();
  private final List<MethodSpec> fallbacks = new ArrayList<>();

  Scanners(Lexicon lexicon) {
    this.lexicon = lexicon;
  }

  Collection<MethodSpec> methods() {
    return Stream.concat(methods.values().stream(), fallbacks.stream()).toList();
  }

  /** Whether a method can match all these regexes at once. */
  boolean canScan(List<Terminal> regexes) {
    return regexes.isEmpty() || scan(regexes).isPresent();
  }

  private Optional<Scan> scan(List<Terminal> regexes) {
    return scans.computeIfAbsent(
        regexes,
        key ->
            Scan.of(
                regexes.stream()
                    .map(token -> ((Lexicon.Pattern) lexicon.token(token).spelling()).regex())
                    .toList(),
                regexes.stream().map(Terminal::index).toList()));
  }

  /** The method that takes the text and a start, and returns the winning match. */
  MethodSpec of(Contest contest) {
    if (!methods.containsKey(contest)) {
      String name = "scan" + stem(contest.regexes());
      MethodSpec method =
          contest.literals().isEmpty()
              ? ofRegexes(name, scan(contest.regexes()).orElseThrow())
              : ScanMethod.signature(unique(name + "OrLiteral"))
                  .addCode(withLiterals(contest))
                  .build();
      methods.put(contest, method);
    }
    return requireNonNull(methods.get(contest));
  }

  private MethodSpec ofRegexes(String name, Scan scan) {
    Optional<Quotation> quotation = Quotation.in(scan);
    if (quotation.isEmpty()) {
      return ScanMethod.write(unique(name), scan);
    }
    MethodSpec whole = ScanMethod.write(unique(name + "InFull"), scan);
    fallbacks.add(whole);
    return quotation.get().method(unique(name), whole);
  }

  private String unique(String name) {
    int count = uses.merge(name, 1, Integer::sum);
    return count == 1 ? name : name + "_" + count;
  }

  private static String stem(List<Terminal> regexes) {
    return regexes.stream()
        .map(
            token ->
                token.name().replaceAll("[_ -]", "").matches("[A-Za-z][A-Za-z0-9]*")
                    ? Values.capitalized(token.name().replaceAll("[_ -]", ""))
                    : "Token" + token.index())
        .distinct()
        .limit(3)
        .collect(Collectors.joining("Or"));
  }

  /** The longest literal wins, unless a regex's match is longer. */
  private CodeBlock withLiterals(Contest contest) {
    CodeBlock.Builder out = CodeBlock.builder();
    if (contest.regexes().isEmpty()) {
      out.addStatement("long match = NO_MATCH");
    } else {
      out.addStatement(
              "long match = $N(text, start)", of(new Contest(contest.regexes(), List.of())))
          .addStatement("if (match == UNSURE) return match");
    }
    out.addStatement("int length = to(match) - start")
        .beginControlFlow("switch (text.charAt(start))");
    Map<List<Terminal>, List<Integer>> byStart = new LinkedHashMap<>();
    for (int c = 0; c < Blanks.ASCII; c++) {
      int first = c;
      List<Terminal> literals =
          contest.literals().stream()
              .filter(token -> Blanks.starts(literal(token)).contains(first))
              .sorted(Comparator.comparingInt(token -> -literal(token).text().length()))
              .toList();
      if (!literals.isEmpty()) {
        byStart.computeIfAbsent(literals, key -> new ArrayList<>()).add(c);
      }
    }
    byStart.forEach(
        (literals, characters) -> {
          out.beginControlFlow("case $L ->", CharTests.labels(characters));
          for (Terminal token : literals) {
            out.addStatement(
                "if (length <= $1L && $2L) return range($3L, start + $1L)",
                literal(token).text().length(),
                test(literal(token), "start"),
                token.index());
          }
          out.endControlFlow();
        });
    return out.add("default -> {}\n").endControlFlow().addStatement("return match").build();
  }

  /** Whether the literal stands at the offset. */
  static CodeBlock test(Lexicon.Literal literal, String at) {
    String text = literal.text();
    if (!literal.ignoreCase()) {
      return CodeBlock.of("text.startsWith($S, $L)", text, at);
    }
    CodeBlock.Builder test =
        CodeBlock.builder().add("text.regionMatches(true, $L, $S, 0, $L)", at, text, text.length());
    for (int i = 0; i < text.length(); i++) {
      // That method also takes the dotless i and the dotted I for an i.
      if (Character.toLowerCase(text.charAt(i)) == 'i') {
        test.add(" && text.charAt($L + $L) <= 'i'", at, i);
      }
    }
    return test.build();
  }

  private Lexicon.Literal literal(Terminal token) {
    return (Lexicon.Literal) lexicon.token(token).spelling();
  }
}
