package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.TokenTable;
import java.util.Arrays;
import java.util.Locale;

/** How near a token is to some wrong text, and so how likely it is to be what the user meant. */
final class Similarity {
  /** The distance of a token that is nothing like the text. */
  static final int FAR = Integer.MAX_VALUE;

  private static final String OPENING_QUOTES = "\"'`\u2018\u201c";
  private static final String CLOSING_QUOTES = "\"'`\u2019\u201d";

  private static final int SHORT_WORD = 3;

  private Similarity() {}

  /** The quote that closes this one, or -1 if it is none. */
  static int closingQuote(int opening) {
    int index = OPENING_QUOTES.indexOf(opening);
    return index < 0 ? -1 : CLOSING_QUOTES.charAt(index);
  }

  static boolean isQuoted(String text) {
    return text.length() > 1 && closingQuote(text.charAt(0)) == text.charAt(text.length() - 1);
  }

  /** Whether the token is a quote or can begin with one. */
  static boolean opensQuotation(ParseTables tables, int token) {
    String literal = tables.outline().literals[token];
    if (!literal.isEmpty()) {
      return literal.length() == 1 && closingQuote(literal.charAt(0)) >= 0;
    }
    TokenTable table = tables.tokens;
    return OPENING_QUOTES
        .chars()
        .mapToObj(quote -> table.candidates[table.automata.classOf(quote)])
        .flatMap(Arrays::stream)
        .anyMatch(regex -> regex.kind() == token);
  }

  static boolean isWord(String text) {
    return !text.isEmpty() && Character.isLetter(text.codePointAt(0));
  }

  /**
   * The distance, if the text can be a slip of the hand for the literal. One character makes all
   * the difference to a sign or a short word, so those must have the same characters, as {@code =}
   * and {@code ==} do.
   */
  static int slip(String text, String literal) {
    if (isWord(literal) && Math.max(text.length(), literal.length()) > SHORT_WORD) {
      return distance(text, literal);
    }
    String typed = text.toLowerCase(Locale.ROOT);
    String meant = literal.toLowerCase(Locale.ROOT);
    return typed.chars().allMatch(c -> meant.indexOf(c) >= 0)
            && meant.chars().allMatch(c -> typed.indexOf(c) >= 0)
            && !meant.isEmpty()
        ? Math.abs(typed.length() - meant.length())
        : FAR;
  }

  /** How many characters must change to make the text the literal, if at most half must. */
  static int distance(String text, String literal) {
    int most = Math.max(text.length(), literal.length()) / 2;
    if (most == 0 || literal.isEmpty() || Math.abs(text.length() - literal.length()) > most) {
      return FAR;
    }
    int[] row = new int[literal.length() + 1];
    Arrays.setAll(row, column -> column);
    for (int i = 0; i < text.length(); i++) {
      int diagonal = row[0]++;
      char typed = Character.toLowerCase(text.charAt(i));
      for (int j = 1; j < row.length; j++) {
        int changed = diagonal + (typed == Character.toLowerCase(literal.charAt(j - 1)) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[literal.length()] <= most ? row[literal.length()] : FAR;
  }
}
