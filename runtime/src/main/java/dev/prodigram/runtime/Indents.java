package dev.prodigram.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** The indentation of the open blocks, by Python's rules. */
final class Indents {
  /**
   * An indentation, measured with tab stops every eight columns and with tabs one column wide. Only
   * what holds for both counts.
   */
  private record Width(long wide, long narrow) {}

  private final Deque<Width> open = new ArrayDeque<>(List.of(new Width(0, 0)));
  private final Source source;

  Indents(Source source) {
    this.source = source;
  }

  /**
   * Takes the line whose first token is at {@code token}. Returns 1 if it opens a block, or else
   * minus the number that it closes.
   */
  int enter(int lineStart, int token) {
    Width width = measure(lineStart, token);
    if (width.wide() > open.getFirst().wide()) {
      if (width.narrow() <= open.getFirst().narrow()) {
        throw mixedTabs(token);
      }
      open.push(width);
      return 1;
    }
    int closed = 0;
    for (; width.wide() < open.getFirst().wide(); closed++) {
      open.pop();
    }
    if (width.wide() != open.getFirst().wide()) {
      throw error(token, "this line's indentation matches no block around it");
    }
    if (width.narrow() != open.getFirst().narrow()) {
      throw mixedTabs(token);
    }
    return -closed;
  }

  private Width measure(int lineStart, int token) {
    long wide = 0;
    long narrow = 0;
    for (int at = lineStart; at < token; at++) {
      char c = source.text().charAt(at);
      if (c != ' ' && c != '\t' && c != '\f') {
        break;
      }
      wide = c == '\f' ? 0 : c == '\t' ? (wide / 8 + 1) * 8 : wide + 1;
      narrow = c == '\f' ? 0 : narrow + 1;
    }
    return new Width(wide, narrow);
  }

  private SyntaxException mixedTabs(int token) {
    return error(
        token,
        "this line's indentation mixes tabs and spaces, so that its meaning depends on the width of a tab");
  }

  private SyntaxException error(int token, String reason) {
    return new SyntaxException(source.span(token, token), reason, Set.of());
  }
}
