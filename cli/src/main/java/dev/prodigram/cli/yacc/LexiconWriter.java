package dev.prodigram.cli.yacc;

import dev.prodigram.cli.text.Escapes;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the annotations that say how an imported grammar's tokens are spelled. */
record LexiconWriter(Lexicon lexicon, JavaNames names, boolean hasLexer) {
  /** The attribute that follows {@code start}. A grammar with no lexer keeps the default. */
  String skip() {
    String regexes =
        lexicon.skips().stream()
            .flatMap(
                it ->
                    it instanceof Lexicon.Space space
                        ? Stream.of(string(space.regex().source()))
                        : Stream.empty())
            .collect(Collectors.joining(", "));
    return hasLexer ? ", skip = {" + regexes + "}" : "";
  }

  String comments() {
    StringBuilder out = new StringBuilder();
    for (Lexicon.Skip skip : lexicon.skips()) {
      if (skip instanceof Lexicon.Comment comment) {
        out.append("@Comment(open = ").append(string(comment.open()));
        out.append(comment.close().isEmpty() ? "" : ", close = " + string(comment.close()));
        out.append(comment.nested() ? ", nested = true)\n" : ")\n");
      }
    }
    return out.toString();
  }

  String constants() {
    StringBuilder spelled = new StringBuilder();
    StringBuilder placeholders = new StringBuilder();
    for (Terminal terminal : names.constants()) {
      Lexicon.Token token = lexicon.token(terminal);
      if (token.spelling() instanceof Lexicon.Pattern pattern) {
        spelled.append(
            "  @Token%s String %s = %s;\n"
                .formatted(
                    attributes(token), names.of(terminal), string(pattern.regex().source())));
      } else {
        placeholders.append(
            "  @Token%s String %2$s = \"%2$s\";\n"
                .formatted(beatsItsMatches(terminal), names.of(terminal)));
      }
    }
    String heading = "\n  // " + (hasLexer ? Messages.NOT_RETURNED : Messages.PLACEHOLDERS) + "\n";
    return (spelled.isEmpty() ? "" : "\n" + spelled)
        + (placeholders.isEmpty() ? "" : heading + placeholders);
  }

  private String attributes(Lexicon.Token token) {
    List<String> attributes = new ArrayList<>();
    if (!token.over().isEmpty()) {
      attributes.add(over(token.over().stream()));
    }
    if (!token.reserved().isEmpty()) {
      attributes.add("reserveKeywords = true");
    }
    return attributes.isEmpty() ? "" : "(" + String.join(", ", attributes) + ")";
  }

  /** A placeholder looks like an identifier, and must not tie with the token for those. */
  private String beatsItsMatches(Terminal placeholder) {
    String text = names.of(placeholder);
    List<Terminal> rivals =
        names.constants().stream()
            .filter(
                it ->
                    lexicon.token(it).spelling() instanceof Lexicon.Pattern pattern
                        && pattern.regex().matchLength(text, 0) == text.length())
            .toList();
    return rivals.isEmpty() ? "" : "(" + over(rivals.stream()) + ")";
  }

  private String over(Stream<Terminal> tokens) {
    return tokens
        .map(it -> string(names.of(it)))
        .collect(Collectors.joining(", ", "over = {", "}"));
  }

  private static String string(String text) {
    return Escapes.quote(text, '"');
  }
}
