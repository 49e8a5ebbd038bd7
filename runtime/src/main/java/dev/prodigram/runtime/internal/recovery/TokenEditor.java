package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Lexing;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GraphStack;
import dev.prodigram.runtime.internal.glr.Node;
import dev.prodigram.runtime.internal.lex.CursorScan;
import dev.prodigram.runtime.internal.lex.LayoutLexer;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.RegexMatcher;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.Token.Role;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lex.UnexpectedText;
import dev.prodigram.runtime.internal.table.GrammarTable;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Lines;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;

/** Reads, makes up and deletes words at any place in a text, and counts the work. */
public final class TokenEditor {
  /** About as many characters can be skipped in the time of one move. */
  private static final int CHARACTERS_PER_STEP = 32;

  /** How far a closing quote is looked for. */
  private static final int QUOTE_REACH = 500;

  /** A longer word counts as more than a line. */
  private static final int LINE = 100;

  final ParseTables tables;
  final Source source;
  public final Lexing lexing;
  public final Lexer lexer;
  public final TokenSource tokens;

  /** The word before the first. */
  final Token origin;

  /** The stacks that a search tries, with the count of its work. */
  final GraphStack stacks;

  /** Whether the text is the part before a caret, of which the last token may be unfinished. */
  public boolean isUnfinished;

  /** Whether a method that takes a cursor is an instance method. */
  final boolean hasCursorState;

  public TokenEditor(Session session) {
    this.tables = session.tables();
    this.source = session.source();
    this.lexing = new Lexing(session);
    this.lexer = lexing.lexer;
    this.tokens = lexing.tokens;
    this.origin = lexing.origin;
    this.stacks = GraphStack.searching(tables, source);
    this.hasCursorState = session.actions().hasCursorState();
  }

  public Token read(Token after, LexerContext context) {
    Token word = tokens.read(after, context);
    stacks.steps += 2 + (word.end() - after.end()) / CHARACTERS_PER_STEP;
    return word;
  }

  /** Whether the word is one that the user may be typing. */
  boolean isAtCaret(Token word) {
    String text = source.text();
    return isUnfinished
        && (word.examined() >= text.length() || (word.end() == text.length() && endsInLetter()));
  }

  /** Whether only spaces are left before the caret, where nothing may be skipped. */
  boolean isForbiddenGapAtCaret(Token word) {
    if (!isUnfinished || word.kind() != TokenSource.NONE || word.afterGap()) {
      return false;
    }
    String text = source.text();
    int at = word.start();
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return tables.states.hasGlue && at > word.start() && at == text.length();
  }

  /**
   * Whether a made-up token, such as a quote, has opened something whose inside is the next word,
   * and that takes in lines or all the rest. The parse would then get far, but only by not reading
   * them.
   */
  boolean swallows(Configuration config, Token next) {
    if (config.word.role() != Role.MADE_UP
        || next.kind() <= TokenTable.END
        || isWithinLine(next)
        || beginOfFinished(config.readings) >= 0) {
      return false;
    }
    GrammarTable outline = tables.outline();
    return isInside(next.kind())
        && Arrays.stream(outline.kernels[config.readings.heads().get(0).state])
            .allMatch(item -> outline.dot(item) == 1);
  }

  /**
   * The depth of the first symbol of the production or repeat that the last token is sure to
   * finish, or -1 if there is none.
   */
  int beginOfFinished(Frontier readings) {
    Node top = readings.heads().get(0);
    int rule = tables.states.forced[top.state];
    if (rule < 0 || tables.rules.length[rule] == 0) {
      return -1;
    }
    return top.depth + (tables.outline().extendsList.get(rule) ? 2 : 1) - tables.rules.length[rule];
  }

  /** Whether the last edit of a repair has taken out a line break that no token could hold. */
  boolean joinsLines(Configuration repair) {
    Configuration edit = repair;
    while (edit.word.role() == Role.MADE_UP && edit.before != null) {
      edit = edit.before;
    }
    Token word = edit.word;
    return word.role() == Role.DELETED
        && word.kind() == TokenSource.NONE
        && Sources.text(source, word.start(), word.end()).chars().anyMatch(Lines::isBreak);
  }

  private boolean isWithinLine(Token word) {
    return word.end() - word.start() < LINE
        && word.end() < source.text().length()
        && Sources.text(source, word.start(), word.end()).chars().noneMatch(Lines::isBreak);
  }

  /** A token that can begin with a space is the inside of something, and matches sound text too. */
  boolean isInside(int kind) {
    TokenTable table = tables.tokens;
    return Arrays.stream(table.candidates[table.automata.classOf(' ')])
        .anyMatch(regex -> regex.kind() == kind);
  }

  public boolean endsInLetter() {
    String text = source.text();
    return !text.isEmpty() && Character.isLetter(text.codePointBefore(text.length()));
  }

  Token madeUp(Token after, int token) {
    tokens.reset(after.end(), after.mark());
    if (token != TokenTable.END) {
      tokens.assume(token);
    }
    Object value = tables.tokens.bringValues.get(token) ? Token.NO_VALUE : null;
    return new Token(Role.MADE_UP, token, after.end(), after.end(), false, value, tokens.mark());
  }

  /**
   * The ways to delete what comes next, shortest first. Text that is no acceptable token has no one
   * extent: it may be a character or a word, a token of another context, or a broken one.
   */
  List<Token> deletions(Token after, LexerContext context) {
    Token next = read(after, context);
    int kind =
        tokens instanceof LayoutLexer layout && layout.refused() != TokenSource.NONE
            ? layout.refused()
            : next.kind();
    tokens.retract(next.kind());
    Object mark = tokens.mark();
    SortedSet<Integer> ends = new TreeSet<>();
    if (kind > TokenTable.END
        && (next.end() > next.start() || !Objects.equals(mark, after.mark()))) {
      ends.add(next.end());
    } else if (next.start() < source.text().length()) {
      kind = TokenSource.NONE;
      addEnds(next.start(), ends);
    }
    List<Token> deletions = new ArrayList<>();
    for (int end : ends) {
      deletions.add(new Token(Role.DELETED, kind, next.start(), end, false, null, mark));
    }
    return deletions;
  }

  private void addEnds(int start, SortedSet<Integer> ends) {
    String text = source.text();
    TokenTable table = tables.tokens;
    int first = text.codePointAt(start);
    int least = new UnexpectedText(table, lexer.matcher, source, start).end();
    ends.add(start + Character.charCount(first));
    if (Character.isLetterOrDigit(first)) {
      ends.clear();
    }
    ends.add(least);
    for (Regex regex : table.candidates[table.automata.classOf(first)]) {
      if (isInside(regex.kind())) {
        continue;
      }
      int matched = lexer.matcher.match(regex, start);
      if (matched != RegexMatcher.NONE && regex.hasCursor() && !hasCursorState) {
        CursorScan cursor = lexer.readOn(regex.kind(), start, matched);
        stacks.steps += (cursor.examined() - start) / CHARACTERS_PER_STEP;
        matched = cursor.failure == null ? Math.max(matched, cursor.end()) : matched;
      }
      int end = matched == RegexMatcher.NONE ? lexer.matcher.reach(regex, start) : matched;
      stacks.steps += 1 + (end - start) / 4;
      if (end > least) {
        ends.add(end);
      }
      if (matched == RegexMatcher.NONE && end > start) {
        addClosingQuote(start, end, ends);
      }
    }
    // No token begins with this character, or only a quote by itself does.
    if (ends.last() == start + 1) {
      addClosingQuote(start, start + 1, ends);
    }
  }

  /** If a quote is at the start, adds the end of the one that closes it on the same line. */
  private void addClosingQuote(int start, int from, SortedSet<Integer> ends) {
    String text = source.text();
    int quote = Similarity.closingQuote(text.charAt(start));
    int limit = quote < 0 ? from : Math.min(text.length(), from + QUOTE_REACH);
    for (int at = from; at < limit && !Lines.isBreak(text.charAt(at)); at++) {
      if (text.charAt(at) == quote) {
        ends.add(at + 1);
        return;
      }
    }
  }
}
