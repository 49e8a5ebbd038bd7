package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.Span;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.TokenNames;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.SyntaxParts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Words the syntax error at a place where no acceptable token matches. */
public final class UnexpectedText {
  /** A longer list of tokens is cut, and comes after what was found, so as not to bury it. */
  private static final int MAX_LISTED = 10;

  private static final int LISTED_OF_MORE = 8;

  /** How far back the beginning of an operator is looked for. */
  private static final int MAX_OPERATOR = 4;

  /** More than a message quotes of a word. */
  private static final int MAX_QUOTED = 128;

  private final TokenTable table;
  private final RegexMatcher matcher;
  private final Source source;
  private final String text;
  private final int start;

  public UnexpectedText(TokenTable table, RegexMatcher matcher, Source source, int start) {
    this.table = table;
    this.matcher = matcher;
    this.source = source;
    this.text = source.text();
    this.start = start;
  }

  /**
   * The error for a token that is known by name.
   *
   * @param name what {@link SyntaxException#found} calls it
   * @param found what the reason calls it
   * @param hint a sentence that says why it is none of those expected, or the empty string
   */
  public static SyntaxException error(
      TokenTable table, Span span, String name, String found, Expectation expected, String hint) {
    List<String> names = expected.names();
    boolean isLong = names.size() > MAX_LISTED;
    String reason;
    if (names.isEmpty() || (isLong && !hint.isEmpty())) {
      reason = "unexpected " + found;
    } else if (isLong) {
      reason = "found " + found + ", but expected " + list(names, table);
    } else {
      reason = "expected " + list(names, table) + ", but found " + found;
    }
    reason += hint.isEmpty() ? "" : ". " + hint;
    Span bracket = expected.openingBracket();
    if (bracket != null) {
      String place = bracket.line() + ":" + bracket.column();
      reason += ". The " + Display.quoted(bracket.text()) + " at " + place + " is still open";
    }
    Set<String> tokens = new TreeSet<>();
    expected.tokens().stream().forEach(token -> tokens.add(table.names[token]));
    boolean isAtEnd = span.start() == span.source().text().length();
    ErrorCode code = isAtEnd ? ErrorCode.UNEXPECTED_END : ErrorCode.UNEXPECTED_TEXT;
    return Failures.syntax(span, reason, new SyntaxParts(code, tokens, name, bracket));
  }

  SyntaxException error(Expectation expectation, boolean afterGap) {
    if (start == text.length()) {
      String name = table.names[TokenTable.END];
      return error(table, source.span(start, start), name, name, expectation, "");
    }
    BitSet expected = expectation.tokens();
    int end = end();
    String found =
        text.offsetByCodePoints(start, 1) == end
            ? Display.character(text, start)
            : Display.quoted(text.substring(start, end));
    if (text.startsWith("\0", start) || text.startsWith("\0", start + 1)) {
      String hint = "If this is UTF-16 with no byte-order mark, give its charset";
      return error(end, found, expectation, hint);
    }
    Regex closest = null;
    int reach = start;
    for (Regex regex : table.candidates[table.automata.classOf(text.codePointAt(start))]) {
      if (expected.get(regex.kind()) && matcher.match(regex, start) != RegexMatcher.NONE) {
        found += regex.reserved().isEmpty() ? "" : ", which is a reserved word";
        return error(end, found, expectation, "");
      } else if (expected.get(regex.kind()) && matcher.reach(regex, start) > reach) {
        closest = regex;
        reach = matcher.reach(regex, start);
      }
    }
    if (closest == null
        && Character.isLetterOrDigit(text.codePointAt(start))
        && end < text.length()
        && text.charAt(end) >= Automata.ASCII
        && Display.isInvisible(text.codePointAt(end))) {
      found += " followed by " + Display.character(text, end);
    }
    found += afterGap || closest != null ? "" : literalAround();
    String hint = closest == null ? "" : breaksOff(closest, reach);
    return error(end, found, expectation, hint);
  }

  private SyntaxException error(int end, String found, Expectation expected, String hint) {
    Span span = source.span(start, end);
    return error(table, span, Display.quoted(span.text()), found, expected, hint);
  }

  /** The end of the word, literal or character that is here. */
  public int end() {
    int first = text.codePointAt(start);
    return Character.isLetterOrDigit(first)
        ? wordEnd()
        : Math.max(start + Character.charCount(first), literalEnd(start));
  }

  /** Whether the message would name something else if the text went on. */
  public boolean mayChange(BitSet expected) {
    if (start == text.length()) {
      return false;
    }
    // A carriage return is named otherwise if a line feed follows it.
    int last = text.length() - 1;
    for (Regex regex : table.candidates[table.automata.classOf(text.codePointAt(start))]) {
      if (text.endsWith("\r")
          && expected.get(regex.kind())
          && matcher.reach(regex, start) == last) {
        return true;
      }
    }
    if (text.length() - start >= MAX_QUOTED) {
      return false;
    }
    if (Character.isLetterOrDigit(text.codePointAt(start))) {
      return wordEnd() == text.length();
    }
    int state = literalState();
    return (state != 0 && table.automata.goesOn(state)) || (start == last && text.endsWith("\r"));
  }

  /** A token that fits may have been taken from the beginning of an operator that does not. */
  private String literalAround() {
    String around = "";
    for (int from = start - 1; from >= Math.max(0, start - MAX_OPERATOR); from--) {
      char c = text.charAt(from);
      if (Character.isLetterOrDigit(c) || Character.isWhitespace(c)) {
        break;
      }
      if (literalEnd(from) > start) {
        around = " as part of " + Display.quoted(text.substring(from, literalEnd(from)));
      }
    }
    return around;
  }

  private static String list(List<String> names, TokenTable table) {
    List<String> kept = names.size() > MAX_LISTED ? names.subList(0, LISTED_OF_MORE) : names;
    List<String> listed = new ArrayList<>(new TreeSet<>(kept));
    int omitted = names.size() - listed.size();
    if (listed.remove(table.names[TokenTable.END])) {
      listed.add(table.names[TokenTable.END]);
    }
    if (omitted > 0) {
      listed.add("one of " + omitted + " more");
    }
    String last = listed.remove(listed.size() - 1);
    return listed.isEmpty() ? last : String.join(", ", listed) + " or " + last;
  }

  private int wordEnd() {
    int end = start;
    while (end < text.length()
        && (Character.isLetterOrDigit(text.codePointAt(end)) || text.charAt(end) == '_')) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end;
  }

  /** Where all the rest of the text leads in the automaton of the literals, or 0. */
  public int literalState() {
    int state = table.literals;
    for (int at = start; at < text.length() && state != 0; at = text.offsetByCodePoints(at, 1)) {
      state = table.automata.next(state, text.codePointAt(at));
    }
    return state;
  }

  private int literalEnd(int from) {
    int end = from;
    int state = table.literals;
    for (int at = from; at < text.length() && state != 0; ) {
      state = table.automata.next(state, text.codePointAt(at));
      at = text.offsetByCodePoints(at, 1);
      end = table.automata.cells[state] != 0 ? at : end;
    }
    return end;
  }

  /** Says why an expected token that begins here is none. */
  private String breaksOff(Regex regex, int reach) {
    Span stop = source.span(reach, reach);
    return "It begins like "
        + TokenNames.shown(table, regex.kind())
        + ", but that breaks off at "
        + stop.line()
        + ":"
        + stop.column()
        + " on "
        + (reach == text.length() ? table.names[TokenTable.END] : Display.character(text, reach))
        + lookalike(reach);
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
