package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.Token.Role;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.TokenNames;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayList;
import java.util.List;

/** Words a repair. Where other edits would do as well, it gives the choices and favours none. */
final class RepairMessage {
  private static final int MAX_TOKENS = 6;

  private static final int MAX_TAIL = 16;

  private RepairMessage() {}

  /**
   * The edits after one configuration and up to a later one, as in {@code replace ']' with ')'},
   * and their place unless the error's own will do.
   *
   * @param isEarlier whether tokens lie between the edits and the error
   */
  static String of(Configuration from, Configuration to, boolean isEarlier, TokenEditor words) {
    boolean needsPlace = isEarlier || insertsBeforeTellingGap(from, to, words);
    // Looking for rivals must not use up the steps that later repairs have.
    long steps = words.stacks.steps;
    String edits = edits(from, to, needsPlace ? after(from.word, words) : "", words);
    words.stacks.steps = steps;
    return edits;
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

  private static String edits(
      Configuration from, Configuration to, String place, TokenEditor words) {
    List<Token> edits = to.wordsAfter(from);
    List<Token> deletions = edits.stream().filter(word -> word.role() == Role.DELETED).toList();
    Token first = deletions.isEmpty() ? null : deletions.get(0);
    Token last = deletions.isEmpty() ? null : deletions.get(deletions.size() - 1);
    RivalRepairs rivals = new RivalRepairs(from, to, words);
    List<String> inserted =
        inserted(edits, deletions.size() == 1 ? rivals.text(deletions.get(0)) : "", rivals, words);
    String made =
        inserted.size() <= MAX_TOKENS
            ? String.join(" ", inserted)
            : String.join(" ", inserted.subList(0, MAX_TOKENS - 1))
                + " and "
                + (inserted.size() - MAX_TOKENS + 1)
                + " more tokens";
    if (first == null || last == null) {
      return "insert " + made + place;
    }
    if (last.equals(edits.get(0)) && last.value() instanceof String quote) {
      String rest = made.substring(inserted.get(0).length());
      return "insert "
          + Display.character(quote, 0)
          + rest
          + " after "
          + tail(first, words)
          + place;
    }
    String deleted = show(first, last, words);
    return made.isEmpty()
        ? "delete "
            + deleted
            + place
            + (isHarmless(first, rivals) ? "" : orElse(from, rivals, words))
        : "replace " + deleted + " with " + made + place;
  }

  /** What the edits put in, each with the tokens that would do as well in its place. */
  private static List<String> inserted(
      List<Token> edits, String typed, RivalRepairs rivals, TokenEditor words) {
    RepairChoices choices = new RepairChoices(words);
    List<List<Integer>> places = new ArrayList<>();
    for (int i = 0; i < edits.size(); i++) {
      Token word = edits.get(i);
      if (word.role() != Role.DELETED && word.kind() != TokenTable.END) {
        List<Integer> kinds =
            word.role() == Role.MADE_UP && places.size() < MAX_TOKENS
                ? rivals.substitutes(i)
                : List.of();
        places.add(
            kinds.isEmpty()
                ? List.of(word.kind())
                : choices.withoutKeywords(
                    places.isEmpty() ? choices.likeliest(kinds, typed) : kinds));
      }
    }
    return places.stream()
        .map(
            it ->
                places.size() > 1 && it.size() > 1
                    ? "(" + choices.name(it) + ")"
                    : choices.name(it))
        .toList();
  }

  /**
   * Whether deleting says nothing about the meaning, as for a repeat or a character with no look.
   */
  private static boolean isHarmless(Token deleted, RivalRepairs rivals) {
    return rivals.deletesARepeat()
        || rivals
            .text(deleted)
            .codePoints()
            .allMatch(
                c ->
                    Character.isSpaceChar(c)
                        || Character.isISOControl(c)
                        || Character.getType(c) == Character.FORMAT);
  }

  /** The ways to mend the text that keep what a deletion would throw away, or put it right. */
  private static String orElse(Configuration from, RivalRepairs rivals, TokenEditor words) {
    RepairChoices choices = new RepairChoices(words);
    List<Integer> replacements = choices.withoutKeywords(rivals.replacements());
    List<Integer> insertions = choices.withoutKeywords(rivals.insertions());
    return (replacements.isEmpty() ? "" : ", or replace it with " + choices.name(replacements))
        + (insertions.isEmpty() ? "" : ", or insert " + choices.name(insertions) + " before it")
        + (rivals.canDeleteEarlier() ? ", or delete " + show(from.word, from.word, words) : "");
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
      return TokenNames.shown(words.tables.tokens, first.kind());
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
