package dev.prodigram.runtime;

import dev.prodigram.runtime.InputWord.Role;
import java.util.ArrayList;
import java.util.List;

/** Words a repair. */
final class Advice {
  private static final int MAX_TOKENS = 6;

  private Advice() {}

  /** The edits after one trial and up to a later one, as in {@code replace ']' with ')'}. */
  static String of(Trial from, Trial to, Words words) {
    InputWord first = null;
    InputWord last = null;
    List<String> inserted = new ArrayList<>();
    for (InputWord word : to.wordsAfter(from)) {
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
    String deleted = show(first, last, words);
    return made.isEmpty() ? "delete " + deleted : "replace " + deleted + " with " + made;
  }

  /** Says where an edit is that is not at the error. */
  static String after(InputWord kept, Words words) {
    return kept.end() == words.source.begin()
        ? " at the start"
        : " after " + show(kept, kept, words);
  }

  private static String show(InputWord first, InputWord last, Words words) {
    String text = words.source.text(first.start(), Math.min(last.end(), first.start() + 64));
    if (text.isBlank() && first.kind() != Tokens.NONE) {
      return words.tables.tokens.names[first.kind()];
    }
    return text.codePointCount(0, text.length()) == 1
        ? Display.character(words.source.text(), first.start())
        : Display.quoted(text);
  }
}
