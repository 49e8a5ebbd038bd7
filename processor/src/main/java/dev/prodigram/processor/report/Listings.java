package dev.prodigram.processor.report;

import dev.prodigram.processor.grammar.Choices;
import dev.prodigram.processor.grammar.Lexicon;
import dev.prodigram.processor.grammar.Production;
import dev.prodigram.processor.grammar.Terminal;
import java.util.Comparator;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of tokens, skipped text and precedence. */
final class Listings {
  private Listings() {}

  static String tokens(Lexicon lexicon) {
    StringBuilder rows = new StringBuilder();
    StringJoiner literals =
        new StringJoiner(" ", "<p class=\"literals\">", "</p>\n").setEmptyValue("");
    for (Lexicon.Token token : lexicon.tokens().subList(1, lexicon.tokens().size())) {
      if (token.spelling() instanceof Lexicon.Literal literal) {
        literals.add(Html.code(token.terminal().name() + (literal.ignoreCase() ? "i" : "")));
        continue;
      }
      String text =
          token.spelling() instanceof Lexicon.Pattern pattern
              ? Html.code(pattern.regex().source())
              : "supplied by indentation or by your own lexer";
      rows.append(
          row(
              " id=\"t" + token.terminal().index() + "\"",
              Html.escape(token.terminal().name()),
              text,
              notes(token)));
    }
    return table(rows, "token", "matches", "notes") + literals;
  }

  private static String notes(Lexicon.Token token) {
    StringJoiner notes = new StringJoiner("; ");
    if (!token.over().isEmpty()) {
      notes.add(
          "wins a tie against "
              + names(
                  token.over().stream()
                      .sorted(Comparator.comparingInt(Terminal::index))
                      .map(Terminal::name)));
    }
    if (!token.reserved().isEmpty()) {
      notes.add("never a reserved word");
    }
    if (token.hasCursor()) {
      notes.add("its method may read on, or reject the match");
    }
    return notes.toString();
  }

  static String skipped(Lexicon lexicon) {
    StringBuilder rows = new StringBuilder();
    for (Lexicon.Skip skip : lexicon.skips()) {
      rows.append(
          row(
              "",
              Html.escape(skip.name()),
              skip instanceof Lexicon.Space space
                  ? Html.code(space.regex().source())
                  : comment((Lexicon.Comment) skip)));
    }
    return rows.isEmpty() ? "<p>Nothing is skipped.</p>\n" : table(rows, "kind", "matches");
  }

  private static String comment(Lexicon.Comment comment) {
    return Html.code(comment.open())
        + " to "
        + (comment.close().isEmpty() ? "the end of the line" : Html.code(comment.close()))
        + (comment.nested() ? ", nesting" : "");
  }

  static String precedence(Choices choices) {
    StringBuilder html = new StringBuilder();
    for (Choices.Table table : choices.tables()) {
      StringBuilder rows = new StringBuilder();
      int rank = 0;
      for (Choices.Level level : table.levels()) {
        Stream<String> operators =
            Stream.concat(
                level.operators().stream().map(Terminal::name),
                level.productions().stream().map(Production::name).distinct());
        rows.append(row("", String.valueOf(++rank), level.fixity().keyword(), names(operators)));
      }
      html.append("<p>Declared on ")
          .append(Html.code(table.origin().declaration()))
          .append(", from loosest to tightest")
          .append(table.yacc() ? ", by Yacc's rule" : "")
          .append(".</p>\n")
          .append(table(rows, "level", "kind", "operators"));
    }
    return html.isEmpty() ? "<p>None is declared.</p>\n" : html.toString();
  }

  private static String names(Stream<String> names) {
    return names.map(Html::code).collect(Collectors.joining(" "));
  }

  private static String row(String attributes, String... cells) {
    return "<tr" + attributes + "><td>" + String.join("</td><td>", cells) + "</td></tr>\n";
  }

  private static String table(StringBuilder rows, String... headings) {
    return rows.isEmpty()
        ? ""
        : "<table>\n<tr><th>"
            + String.join("</th><th>", headings)
            + "</th></tr>\n"
            + rows
            + "</table>\n";
  }
}
