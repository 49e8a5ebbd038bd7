package dev.prodigram.runtime;

import dev.prodigram.runtime.InputWord.Role;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Words a repair. */
final class Advice {
  private static final int MAX_TOKENS = 6;

  private Advice() {}

  /**
   * The edits that a repair makes to the trial that failed, as in {@code replace ']' with ')'}. One
   * that is not at the error says which token it comes after.
   */
  static String of(Trial mended, Trial failed, Words words) {
    // The words that the two share may hold the edits of an earlier repair.
    Set<Trial> shared = new HashSet<>();
    for (Trial trial = failed; trial != null; trial = trial.before) {
      shared.add(trial);
    }
    List<InputWord> repair = new ArrayList<>();
    Trial fork = mended;
    for (; !shared.contains(fork) && fork.before != null; fork = fork.before) {
      repair.add(fork.word);
    }
    Collections.reverse(repair);
    StringJoiner advice = new StringJoiner(" and ");
    InputWord kept = fork.word;
    for (int i = 0; i < repair.size(); ) {
      if (repair.get(i).role() == Role.READ) {
        kept = repair.get(i++);
        continue;
      }
      InputWord first = null;
      InputWord last = null;
      List<String> inserted = new ArrayList<>();
      for (; i < repair.size() && repair.get(i).role() != Role.READ; i++) {
        InputWord word = repair.get(i);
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
      String edit = "insert " + made;
      if (first != null && last != null) {
        String deleted = show(first, last, words);
        edit = made.isEmpty() ? "delete " + deleted : "replace " + deleted + " with " + made;
      }
      boolean isHere = advice.length() == 0 && (fork == failed || !shared.contains(fork));
      advice.add(
          isHere
              ? edit
              : edit
                  + (kept.end() == words.source.begin()
                      ? " at the start"
                      : " after " + show(kept, kept, words)));
    }
    return advice.toString();
  }

  private static String show(InputWord first, InputWord last, Words words) {
    String text =
        words.source.text().substring(first.start(), Math.min(last.end(), first.start() + 64));
    if (text.isBlank() && first.kind() != Tokens.NONE) {
      return words.tables.tokens.names[first.kind()];
    }
    return text.codePointCount(0, text.length()) == 1
        ? Display.character(text.codePointAt(0))
        : Display.quoted(text);
  }
}
