package dev.prodigram.runtime;

import dev.prodigram.runtime.TokenTable.Comment;

/** Finds where comments end. */
final class Comments {
  private Comments() {}

  /**
   * The end of the comment that opens at {@code start}, or {@link Matcher#NONE} if it is never
   * closed.
   */
  static int end(Comment form, String text, int start) {
    int at = start + form.open().length();
    if (form.close().isEmpty()) {
      return Lines.endOfLine(text, at);
    }
    if (!form.nested()) {
      int close = text.indexOf(form.close(), at);
      return close < 0 ? Matcher.NONE : close + form.close().length();
    }
    int depth = 1;
    while (depth > 0 && at < text.length()) {
      if (text.startsWith(form.close(), at)) {
        depth--;
        at += form.close().length();
      } else if (text.startsWith(form.open(), at)) {
        depth++;
        at += form.open().length();
      } else {
        at++;
      }
    }
    return depth == 0 ? at : Matcher.NONE;
  }
}
