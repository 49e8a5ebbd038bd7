package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.Token.Role;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayList;
import java.util.List;

/** Words a repair. */
final class RepairMessage {
  private static final int MAX_TOKENS = 6;

  private static final int MAX_TAIL = 16;

  private RepairMessage() {}

  /**
   * The edits after one trial and up to a later one, as in {@code replace ']' with ')'}, and their
   * place unless the error's own will do.
   *
   * @param isEarlier whether tokens lie between the edits and the error
   */
  static String of(Configuration from, Configuration to, boolean isEarlier, TokenEditor words) {
    boolean needsPlace = isEarlier || insertsBeforeTellingGap(from, to, words);
    return edits(from, to, words) + (needsPlace ? after(from.word, words) : "");
  }

  /**
   * Tokens are made up before the skipped text that leads to the error. That makes a difference
   * unless it is mere spaces, which are still skipped and which those tokens may follow.
   */
  private static boolean insertsBeforeTellingGap(
      Configuration from, Configuration to, TokenEditor words) {
    List<Token> edits = to.wordsAfter(from);
    if (edits.isEmpty() || edits.stream().anyMatch(word -> word.role() != Role.MADE_UP)) {
      return false;
    }
    int error = words.read(from.word, from.readings).start();
    String gap = Sources.text(words.source, from.word.end(), Math.max(from.word.end(), error));
    return !gap.isEmpty()
        && (gap.chars().anyMatch(c -> c != ' ' && c != '\t')
            || from.readings.after(edits.get(0).kind(), true) == null
            || (!to.isAccepted() && words.read(to.word, to.readings).start() < error));
  }

  private static String edits(Configuration from, Configuration to, TokenEditor words) {
    Token first = null;
    Token last = null;
    List<String> inserted = new ArrayList<>();
    List<Token> edits = to.wordsAfter(from);
    for (Token word : edits) {
      if (word.role() == Role.DELETED) {
        first = first == null ? word : first;
        last = word;
      } else if (word.kind() != TokenTable.END) {
        inserted.add(words.tables.tokens.names[word.kind()]);
      }
    }
    String made =
        inserted.size() <= MAX_TOKENS
            ? String.join(" ", inserted)
            : String.join(" ", inserted.subList(0, MAX_TOKENS - 1))
                + " and "
                + (inserted.size() - MAX_TOKENS + 1)
                + " more tokens";
    if (first == null || last == null) {
      return "insert " + made;
    }
    if (last.equals(edits.get(0)) && last.value() instanceof String quote) {
      String rest = made.substring(inserted.get(0).length());
      return "insert " + Display.character(quote, 0) + rest + " after " + tail(first, words);
    }
    String deleted = show(first, last, words);
    return made.isEmpty() ? "delete " + deleted : "replace " + deleted + " with " + made;
  }

  /** The last word of a string that {@link UnclosedStrings} would close. */
  private static String tail(Token open, TokenEditor words) {
    String text = words.source.text();
    int from = open.end() - 1;
    while (from > open.start() + 1 && !Character.isWhitespace(text.charAt(from - 1))) {
      from--;
    }
    int start = Math.max(from, Display.boundary(text, Math.max(0, open.end() - MAX_TAIL)));
    Token word = new Token(Role.DELETED, TokenSource.NONE, start, open.end(), false, null, null);
    return show(word, word, words);
  }

  private static String after(Token kept, TokenEditor words) {
    return kept.end() == Sources.begin(words.source)
        ? " at the start"
        : " after " + show(kept, kept, words);
  }

  private static String show(Token first, Token last, TokenEditor words) {
    String text =
        Sources.text(words.source, first.start(), Math.min(last.end(), first.start() + 64));
    if (text.isBlank() && first.kind() != TokenSource.NONE) {
      return words.tables.tokens.names[first.kind()];
    }
    if (text.codePointCount(0, text.length()) == 1) {
      return Display.character(words.source.text(), first.start());
    }
    String quoted = Display.quoted(text);
    return quoted.startsWith("''") && quoted.endsWith("'") && !text.contains("\"")
        ? '"' + quoted.substring(1, quoted.length() - 1) + '"'
        : quoted;
  }
}
