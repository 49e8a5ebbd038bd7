package dev.prodigram.runtime;

import dev.prodigram.runtime.TokenTable.Regex;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Words the syntax error at a place where no acceptable token matches. */
final class Unexpected {
  private static final int MAX_LISTED = 20;

  private final TokenTable table;
  private final Matcher matcher;
  private final Source source;
  private final String text;
  private final int start;

  Unexpected(TokenTable table, Matcher matcher, Source source, int start) {
    this.table = table;
    this.matcher = matcher;
    this.source = source;
    this.text = source.text();
    this.start = start;
  }

  /** The error for a token that is known by name. */
  static SyntaxException error(
      TokenTable table, Span span, String found, BitSet expected, String hint) {
    Set<String> names = new TreeSet<>();
    expected.stream().forEach(token -> names.add(table.names[token]));
    String wanted = names.isEmpty() ? "unexpected " : "expected " + list(names) + ", but found ";
    return new SyntaxException(span, wanted + found + hint, names);
  }

  SyntaxException error(BitSet expected) {
    if (start == text.length()) {
      return error(table, source.span(start, start), table.names[TokenTable.END], expected, "");
    }
    int first = text.codePointAt(start);
    int firstEnd = start + Character.charCount(first);
    int end = end();
    String found =
        end == firstEnd ? Display.character(first) : Display.quoted(text.substring(start, end));
    return error(table, source.span(start, end), found, expected, hint(first, end, expected));
  }

  /** The end of the word, literal or character that is here. */
  int end() {
    int first = text.codePointAt(start);
    return Character.isLetterOrDigit(first)
        ? wordEnd()
        : Math.max(start + Character.charCount(first), literalEnd());
  }

  private static String list(Set<String> names) {
    List<String> all = List.copyOf(names);
    int last = all.size() - 1;
    if (last >= MAX_LISTED) {
      return String.join(", ", all.subList(0, MAX_LISTED - 1))
          + " or one of "
          + (all.size() - MAX_LISTED + 1)
          + " more";
    }
    return last == 0
        ? all.get(0)
        : String.join(", ", all.subList(0, last)) + " or " + all.get(last);
  }

  private int wordEnd() {
    int end = start;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.codePointAt(end)) || text.charAt(end) == '_')) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  private int literalEnd() {
    int end = start;
    int state = table.literals;
    for (int at = start; at < text.length() && state != 0; ) {
      state = table.automata.next(state, text.codePointAt(at));
      at = text.offsetByCodePoints(at, 1);
      end = table.automata.cells[state] != 0 ? at : end;
    }
    return end;
  }

  /** Says why an expected token that begins here is none, when the text itself does not show it. */
  private String hint(int first, int end, BitSet expected) {
    if (text.startsWith("\0", start) || text.startsWith("\0", start + 1)) {
      return ". If this is UTF-16 with no byte-order mark, give its charset";
    }
    for (Regex regex : table.candidates[table.automata.classOf(first)]) {
      if (!expected.get(regex.kind())) {
        continue;
      }
      String name = table.names[regex.kind()];
      if (matcher.match(regex, start) != Matcher.NONE) {
        return regex.reserved().isEmpty() ? "" : ", which is reserved and cannot be " + name;
      }
      int reach = matcher.reach(regex, start);
      if (reach > start) {
        Span stop = source.span(reach, reach);
        return ". It begins like "
            + name
            + ", but that breaks off at "
            + stop.line()
            + ":"
            + stop.column()
            + " on "
            + (reach == text.length()
                ? table.names[TokenTable.END]
                : Display.character(text.codePointAt(reach)))
            + lookalike(reach);
      }
    }
    return end < text.length()
            && text.charAt(end) >= Automata.ASCII
            && Display.isInvisible(text.codePointAt(end))
        ? " followed by " + Display.character(text.codePointAt(end))
        : "";
  }

  /** A curly quote inside an unfinished token was most likely meant to finish it. */
  private String lookalike(int reach) {
    for (int at = start; at < reach; at++) {
      int type = Character.getType(text.charAt(at));
      if (type == Character.FINAL_QUOTE_PUNCTUATION
          || type == Character.INITIAL_QUOTE_PUNCTUATION) {
        return ", and holds " + Display.character(text.charAt(at));
      }
    }
    return "";
  }
}
