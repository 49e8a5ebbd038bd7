package dev.prodigram.cli.export;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.regex.Regex;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes a TextMate grammar in JSON, which colours tokens and knows no rules. Of the patterns that
 * match at one place the first wins, so they go from the most particular to the least.
 */
final class TextMateWriter {
  private static final Pattern WORD = Pattern.compile("(?s).*[\\p{L}\\p{N}_]");

  private final Lexicon lexicon;
  private final String name;
  private final String language;
  private final Set<String> notes;
  private final List<String> patterns = new ArrayList<>();
  private final List<String> repository = new ArrayList<>();

  TextMateWriter(Lexicon lexicon, String name, Set<String> notes) {
    this.lexicon = lexicon;
    this.name = name;
    this.language = Identifiers.plain(name, "language").toLowerCase(Locale.ROOT);
    this.notes = notes;
  }

  String write() {
    List<Lexicon.Literal> literals = new ArrayList<>();
    Map<String, Map<String, Regex>> byScope = new HashMap<>();
    for (Lexicon.Token token : lexicon.tokens()) {
      String shown = token.terminal().name();
      if (token.hasCursor()) {
        notes.add(Messages.hasCursor(shown));
      }
      if (token.spelling() instanceof Lexicon.Literal literal) {
        literals.add(literal);
      } else if (token.spelling() instanceof Lexicon.Pattern it) {
        byScope
            .computeIfAbsent(TextMateScopes.of(it.regex()), none -> new LinkedHashMap<>())
            .put(shown, it.regex());
      }
    }
    literals.sort(Comparator.comparingInt(literal -> -literal.text().length()));
    lexicon.skips().stream()
        .sorted(
            Comparator.comparingInt(it -> it instanceof Lexicon.Comment c ? -c.open().length() : 0))
        .forEach(this::skip);
    Consumer<String> regexes =
        scope ->
            TextMateScopes.longestFirst(byScope.getOrDefault(scope, Map.of()))
                .forEach(token -> regex(scope, token.getKey(), token.getValue()));
    regexes.accept("string.quoted");
    literals("keyword.other", literals, true);
    regexes.accept("constant.numeric");
    regexes.accept("variable.other");
    literals("keyword.operator", literals, false);
    byScope.getOrDefault("", Map.of()).keySet().forEach(it -> notes.add(Messages.notColoured(it)));
    return """
        {
          "name": %s,
          "scopeName": "source.%s",
          "patterns": [
            %s
          ],
          "repository": {%s}
        }
        """
        .formatted(
            json(name), language, String.join(",\n    ", patterns), String.join(", ", repository));
  }

  private void skip(Lexicon.Skip skip) {
    if (skip instanceof Lexicon.Space space) {
      if (space.regex().matchLength(" ", 0) < 0 && space.regex().matchLength("\n", 0) < 0) {
        regex("comment", space.name(), space.regex());
      }
    } else if (skip instanceof Lexicon.Comment comment && comment.close().isEmpty()) {
      match("comment.line", text(comment.open()) + ".*");
    } else if (skip instanceof Lexicon.Comment comment) {
      String key = "comment" + repository.size();
      String include = "{\"include\": \"#" + key + "\"}";
      repository.add(
          "\"%s\": {\"name\": \"comment.block.%s\", \"begin\": %s, \"end\": %s, \"patterns\": [%s]}"
              .formatted(
                  key,
                  language,
                  json(text(comment.open())),
                  json(text(comment.close())),
                  comment.nested() ? include : ""));
      patterns.add(include);
    }
  }

  private void literals(String scope, List<Lexicon.Literal> literals, boolean words) {
    String any =
        literals.stream()
            .filter(it -> !it.text().isBlank() && WORD.matcher(it.text()).matches() == words)
            .map(literal -> Dialect.ONIGURUMA.regex(TokenShapes.of(literal)))
            .collect(Collectors.joining("|"));
    if (!any.isEmpty()) {
      match(scope, words ? "(?:" + any + ")(?!\\w)" : any);
    }
  }

  private void regex(String scope, String token, Regex regex) {
    for (Regex.Branch branch : regex.branches()) {
      StateElimination.of(branch.body())
          .map(body -> "(?:" + Dialect.ONIGURUMA.regex(body) + ")")
          .ifPresentOrElse(
              body ->
                  match(
                      scope,
                      guards(token, branch.atStart()) + body + guards(token, branch.atEnd())),
              () -> notes.add(Messages.tooIntricate(token)));
    }
  }

  /** Oniguruma looks behind only by a fixed length, and one character is the usual case. */
  private String guards(String token, List<Regex.Guard> guards) {
    StringBuilder text = new StringBuilder();
    for (Regex.Guard guard : guards) {
      String open = (guard.behind() ? "(?<" : "(?") + (guard.negated() ? "!" : "=");
      StateElimination.of(guard.text())
          .filter(shape -> !guard.behind() || shape instanceof Shape.Chars)
          .ifPresentOrElse(
              shape -> text.append(open).append(Dialect.ONIGURUMA.regex(shape)).append(')'),
              () -> notes.add(Messages.lookAround(token)));
    }
    return text.toString();
  }

  private void match(String scope, String regex) {
    patterns.add("{\"name\": \"%s.%s\", \"match\": %s}".formatted(scope, language, json(regex)));
  }

  private static String text(String literal) {
    return Dialect.ONIGURUMA.regex(TokenShapes.of(new Lexicon.Literal(literal, false)));
  }

  private static String json(String text) {
    return Escapes.quote(text, '"');
  }
}
