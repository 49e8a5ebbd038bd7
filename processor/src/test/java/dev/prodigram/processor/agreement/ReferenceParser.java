package dev.prodigram.processor.agreement;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Parses by a model, trying at each point only the tokens that its chart expects. */
final class ReferenceParser {
  private ReferenceParser() {}

  /** Each value with the calls that built it, or where the text fails and what was expected. */
  static String parse(Model model, String text) {
    Chart chart = new Chart(model, text);
    for (int at = 0; ; ) {
      while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      if (at == text.length() && !chart.results().isEmpty()) {
        return chart.results().stream()
            .map(node -> node.text() + " by " + node.calls())
            .collect(Collectors.joining(" or "));
      }
      Word best = null;
      int end = at;
      for (Word word : chart.expected()) {
        int matched = word.match(text, at);
        boolean wins = matched > end || (matched == end && best != null && word.isLiteral());
        if (wins && !isBarred(model, word, text.substring(at, matched), text.substring(matched))) {
          best = word;
          end = matched;
        }
      }
      if (best == null) {
        Set<String> expected =
            new TreeSet<>(chart.results().isEmpty() ? List.of() : List.of("end of input"));
        chart.expected().forEach(word -> expected.add(word.name()));
        return "fails " + Position.of(text, at) + " " + expected;
      }
      chart.scan(best, at, end);
      at = end;
    }
  }

  /** A keyword does not match the start of a name, nor a reserving name a keyword. */
  private static boolean isBarred(Model model, Word word, String matched, String after) {
    if (word.isLiteral()) {
      return model.words().contains(Word.NAME)
          && Word.NAME.match(matched + after, 0) > matched.length();
    }
    return word.equals(Word.NAME)
        && model.reserves()
        && model.words().stream().anyMatch(other -> other.name().equals("'" + matched + "'"));
  }
}
