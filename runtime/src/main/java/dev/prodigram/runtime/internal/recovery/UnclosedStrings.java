package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.Token.Role;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * The repairs of a string whose closing quote is missing. Its line often goes on with code, so the
 * quote is tried after each word and sign, from the right.
 */
final class UnclosedStrings {
  private static final int MAX_LINE = 1_000;
  private static final int MAX_PLACES = 40;

  private UnclosedStrings() {}

  /**
   * Each deletes the beginning of a string and makes up a whole one. The deleted word's value is
   * the quote.
   *
   * @param stray a deletion of what follows the configuration
   */
  static List<Configuration> of(Configuration config, Token stray, TokenEditor words) {
    String text = words.source.text();
    int start = stray.start();
    int quote = stray.kind() == TokenSource.NONE ? Similarity.closingQuote(text.charAt(start)) : -1;
    List<Configuration> repairs = new ArrayList<>();
    if (quote < 0) {
      return repairs;
    }
    Automata automata = words.tables.tokens.automata;
    String closing = Character.toString(quote);
    for (Regex regex : words.tables.tokens.candidates[automata.classOf(text.charAt(start))]) {
      if (regex.kind() >= words.tables.states.terminals || regex.hasCursor()) {
        continue;
      }
      Frontier after = config.readings.after(regex.kind(), false);
      if (after == null || words.lexer.matcher.match(regex, start) != RegexMatcher.NONE) {
        continue;
      }
      for (int end : places(text, start, words.lexer.matcher.reach(regex, start))) {
        String closed = text.substring(start, end) + closing;
        words.stacks.steps += 1 + closed.length() / 16;
        if (new RegexMatcher(automata, closed).match(regex, 0) == closed.length()) {
          Token open =
              new Token(Role.DELETED, TokenSource.NONE, start, end, false, closing, stray.mark());
          repairs.add(
              new Configuration(config.then(open), words.madeUp(open, regex.kind()), after));
        }
      }
    }
    return repairs;
  }

  /** None if the string breaks off inside its line, since then something else is wrong with it. */
  private static List<Integer> places(String text, int start, int reach) {
    int last = start + 1;
    while (last < text.length() && last - start < MAX_LINE && !Lines.isBreak(text.charAt(last))) {
      last++;
    }
    List<Integer> places = new ArrayList<>();
    for (int end = last; last <= reach && end > start && places.size() < MAX_PLACES; end--) {
      char before = text.charAt(end - 1);
      boolean isInWord =
          end < text.length()
              && Character.isLetterOrDigit(before)
              && Character.isLetterOrDigit(text.charAt(end));
      if (!isInWord && !Character.isWhitespace(before) && !Character.isHighSurrogate(before)) {
        places.add(end);
      }
    }
    return places;
  }
}
