package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.Comment;
import dev.prodigram.runtime.internal.text.Lines;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where one text's comments end. A token may begin like a comment that is never closed, so a
 * search that fails is remembered, or it would be repeated from each such token.
 */
final class CommentScanner {
  private final Automata automata;
  private final String text;

  /** Who keeps count of how far the text has been looked at. */
  private final RegexMatcher matcher;

  /** For each form, positions at which it cannot open a comment that is closed. */
  private final Map<Comment, BitSet> unclosed = new HashMap<>();

  /** The last answer, since a search for a repair reads one comment after each that it tries. */
  private @Nullable Comment lastForm;

  private int lastStart;
  private int lastEnd;

  CommentScanner(Automata automata, String text, RegexMatcher matcher) {
    this.automata = automata;
    this.text = text;
    this.matcher = matcher;
  }

  boolean opens(Comment form, int start) {
    int compared = Math.min(form.open().length(), text.length() - start);
    if (compared < form.open().length() && form.matches(form.open(), compared, text, start)) {
      matcher.examine(text.length());
    }
    matcher.examine(start + compared - 1);
    if (!form.matches(form.open(), form.open().length(), text, start)) {
      return false;
    }
    int inside = start + compared;
    if (form.boundary().isEmpty()) {
      return true;
    }
    matcher.examine(inside);
    return inside == text.length()
        || !form.boundary().get(automata.classOf(text.codePointAt(inside)));
  }

  /** Notes what was looked at to find that {@link #end}, and what more text could change. */
  void examine(Comment form, int start, int closed) {
    int last = closed == RegexMatcher.NONE ? text.length() : closed;
    matcher.examined = Math.max(matcher.examined, last);
    SuspendedScans scans = matcher.scans;
    if (scans == null || last < text.length()) {
      return;
    }
    if (!form.isPlain() && !form.close().isEmpty()) {
      scans.unknown();
    } else if (closed == RegexMatcher.NONE && form.nested()) {
      scans.untilBalanced(start, form);
    } else if (closed == RegexMatcher.NONE) {
      scans.until(start, form.close());
    } else if (form.close().isEmpty()) {
      scans.untilLineBreak(start);
    } else {
      scans.unknown();
    }
  }

  /**
   * The end of the comment that opens at {@code start}, or {@link RegexMatcher#NONE} if it is never
   * closed.
   */
  int end(Comment form, int start) {
    if (start != lastStart || !form.equals(lastForm)) {
      lastEnd = find(form, start);
      lastForm = form;
      lastStart = start;
    }
    return lastEnd;
  }

  private int find(Comment form, int start) {
    int inside = start + form.open().length();
    if (form.close().isEmpty()) {
      return Lines.endOfLine(text, inside);
    }
    if (!unclosed.isEmpty() && unclosed(form).get(start)) {
      return RegexMatcher.NONE;
    }
    int end = form.nested() ? nestedEnd(form, inside) : plainEnd(form, inside);
    if (end == RegexMatcher.NONE && form.nested()) {
      noteOpenings(form, start);
    } else if (end == RegexMatcher.NONE) {
      unclosed(form).set(start, text.length());
    }
    return end;
  }

  private int plainEnd(Comment form, int inside) {
    int close = form.isPlain() ? text.indexOf(form.close(), inside) : inside;
    while (close >= 0 && !form.hasMark(form.close(), text, close)) {
      close = close < text.length() ? close + 1 : -1;
    }
    return close < 0 ? RegexMatcher.NONE : close + form.close().length();
  }

  private int nestedEnd(Comment form, int inside) {
    int at = inside;
    int depth = 1;
    while (depth > 0 && at < text.length()) {
      int change = changeOfDepth(form, text, at);
      depth += change;
      at += width(form, change);
    }
    return depth == 0 ? at : RegexMatcher.NONE;
  }

  /** Notes the openings that are left open, given that the one at {@code start} is. */
  private void noteOpenings(Comment form, int start) {
    Deque<Integer> open = new ArrayDeque<>(List.of(start));
    for (int at = start + form.open().length(); at < text.length(); ) {
      int change = changeOfDepth(form, text, at);
      if (change > 0) {
        open.push(at);
      } else if (change < 0) {
        open.pop();
      }
      at += width(form, change);
    }
    open.forEach(unclosed(form)::set);
  }

  static int changeOfDepth(Comment form, String text, int at) {
    return form.hasMark(form.close(), text, at) ? -1 : form.hasMark(form.open(), text, at) ? 1 : 0;
  }

  static int width(Comment form, int change) {
    return change == 0 ? 1 : (change > 0 ? form.open() : form.close()).length();
  }

  private BitSet unclosed(Comment form) {
    return unclosed.computeIfAbsent(form, unused -> new BitSet());
  }
}
