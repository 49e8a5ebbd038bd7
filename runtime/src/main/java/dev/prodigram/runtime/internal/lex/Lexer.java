package dev.prodigram.runtime.internal.lex;

import dev.prodigram.runtime.LimitException;
import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.LexerContext.Fit;
import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.Comment;
import dev.prodigram.runtime.internal.table.LazyDfa;
import dev.prodigram.runtime.internal.table.ParseTables;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.table.TokenTable.Regex;
import dev.prodigram.runtime.internal.text.Display;
import dev.prodigram.runtime.internal.text.ErrorCode;
import dev.prodigram.runtime.internal.text.Failures;
import dev.prodigram.runtime.internal.text.Range;
import dev.prodigram.runtime.internal.text.Sources;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The contextual lexer: at each point it tries only the tokens that can continue the parse. Its
 * mark is what the cursor methods remember.
 */
public final class Lexer extends TokenSource {
  /** Hears of skipped text. */
  public interface SkipListener {
    void skipped(String name, int from, int to);
  }

  /** All that a cursor method's outcome depends on. */
  private record Call(int kind, int start, @Nullable CursorState state) {
    // The methods that a record gets by itself are slow to link, which a first parse would feel.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Call call
          && kind == call.kind
          && start == call.start
          && Objects.equals(state, call.state);
    }

    @Override
    public int hashCode() {
      return 31 * start + kind;
    }
  }

  /** So that no method is called twice for one place. */
  private final Map<Call, CursorScan> cursors = new HashMap<>();

  private final TokenTable table;
  private final Automata automata;
  private final StateTable states;
  private final CursorMethods methods;
  private final Source source;
  private final String text;
  private final CommentScanner comments;
  private final @Nullable GapReader gaps;
  public final DfaScanner glance;
  public final RegexMatcher matcher;

  /** Who wants to know of skipped text. */
  public @Nullable SkipListener skipListener;

  /** Who takes the errors that the lexer can read past, instead of their being thrown. */
  public @Nullable Consumer<ParseException> errorSink;

  /** Whether the text may be read again, though the lexer is not lenient. */
  public boolean remembers;

  /** Whether the text has ended inside a comment. */
  public boolean endsInComment;

  /** Where the text begins in that in which the generated code looks for tokens. */
  public int base;

  /**
   * In a text that may go on: a place in the gap just read from which reading would give the same
   * token, whatever follows, or -1. And the mark there.
   */
  public int restart = -1;

  public @Nullable Object restartMark;

  /** The kinds that may be skipped in the gap being read, or null for all. */
  @Nullable BitSet skippable;

  private final int maxTokenLength;

  /** What the cursors remember at {@link #end}, and at {@link #start}. */
  private @Nullable CursorState state;

  private @Nullable CursorState stateAtStart;

  /** The kind of the best match at {@link #start} so far, which runs to {@link #end}. */
  private int best;

  /** The longest literal at {@link #start}, acceptable or not: its end and its accepting cell. */
  private int literalEnd;

  private int literalCell;

  /** The kind whose cursor has come to the end of the text, if any has. */
  private int starved = NONE;

  public Lexer(ParseTables tables, CursorMethods methods, Source source, int maxTokenLength) {
    this.maxTokenLength = maxTokenLength;
    this.table = tables.tokens;
    this.automata = table.automata;
    this.states = tables.states;
    this.methods = methods;
    this.source = source;
    this.text = source.text();
    this.glance = new DfaScanner(tables, text, maxTokenLength);
    this.matcher = new RegexMatcher(automata, text);
    this.comments = new CommentScanner(automata, text, matcher);
    this.gaps = tables.skips == null ? null : new GapReader(this, tables, tables.skips);
    this.end = Sources.begin(source);
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    return gaps == null ? readToken(context, exact) : gaps.next(context);
  }

  /** Reads a token and the gap before it, with one skip set. */
  int readToken(LexerContext context, boolean exact) {
    begin();
    boolean maySkip = maySkip(context);
    while (true) {
      if (maySkip && skipListener == null) {
        skipBlanks();
      }
      int kind = step(context, exact, maySkip);
      if (kind < table.terminals) {
        hidesShorter = hidesShorter(kind, context);
        return kind;
      }
      skipped(table.names[kind]);
      if (isSettled()) {
        restart = start;
        restartMark = stateAtStart;
      }
    }
  }

  @Nullable Object markAtStart() {
    return stateAtStart;
  }

  /** Goes back to how things stood when the token had just been read. */
  void resume(Token token, @Nullable Object markAtStart) {
    token.describeIn(this);
    hidesShorter = token.hidesShorter();
    state = (CursorState) token.mark();
    stateAtStart = (CursorState) markAtStart;
  }

  /** Begins to read a token. */
  void begin() {
    matcher.examined = -1;
    restart = -1;
    afterGap = false;
  }

  /** Whether the text may go on, but that cannot change what has been read of this token's gap. */
  boolean isSettled() {
    return matcher.isOpen && matcher.examined < text.length();
  }

  @Override
  public @Nullable Object mark() {
    return state;
  }

  @Override
  public void reset(int offset, @Nullable Object mark) {
    end = offset;
    state = (CursorState) mark;
  }

  @Override
  public int examined() {
    return matcher.examined;
  }

  @Override
  public void retract(int token) {
    state = stateAtStart;
  }

  /**
   * Whether the context is forked, and can take a beginning or a peer of the token just read
   * instead.
   */
  boolean hidesShorter(int kind, LexerContext context) {
    if (kind <= TokenTable.END || start == end || !context.isForked()) {
      return false;
    }
    BitSet peers = table.peers[kind];
    for (int peer = peers.nextSetBit(0); peer >= 0; peer = peers.nextSetBit(peer + 1)) {
      if (context.fit(peer) != Fit.NO) {
        return true;
      }
    }
    int first = automata.classOf(text.codePointAt(start));
    int at = start + Character.charCount(text.codePointAt(start));
    for (int cell = automata.cells[table.literals + first]; cell != 0 && at < end; ) {
      int following = automata.classOf(text.codePointAt(at));
      for (int token : table.endings[automata.cells[cell]]) {
        if (!table.boundaries[token].get(following) && context.fit(token) != Fit.NO) {
          return true;
        }
      }
      at += Character.charCount(text.codePointAt(at));
      cell = automata.cells[cell + following];
    }
    for (Regex regex : table.candidates[first]) {
      // A regex that cannot come here is not run, since it might run far.
      if (regex.kind() != kind
          && regex.kind() < table.terminals
          && context.fit(regex.kind()) != Fit.NO) {
        int matched = matcher.match(regex, start);
        if (matched != RegexMatcher.NONE && matched < end) {
          return true;
        }
      }
    }
    return false;
  }

  /** Notes that the text from {@link #start} to {@link #end} is skipped. */
  void skipped(String name) {
    afterGap = true;
    if (skipListener != null) {
      skipListener.skipped(name, start, end);
    }
  }

  /** Whether some acceptable token may follow skipped text. */
  boolean maySkip(LexerContext context) {
    if (!states.hasGlue) {
      return true;
    }
    int row = context.row();
    // The end of input comes last, since to try it takes the longest walk down the stack.
    for (int token = table.terminals - 1; token >= 0; token--) {
      if (states.moves[row + token] != StateTable.ERROR && context.fit(token) == Fit.FREE) {
        return true;
      }
    }
    return false;
  }

  private void skipBlanks() {
    int at = glance.pastBlanks(end);
    if (at > end && isSettled()) {
      restart = at - 1;
      restartMark = state;
    }
    afterGap |= at > end;
    end = at;
  }

  /** Takes the blanks up to an offset as one piece of skipped text, and returns its kind. */
  int takeBlanks(int to) {
    start = end;
    end = to;
    stateAtStart = state;
    matcher.examine(to - 1);
    for (Regex regex : table.candidates[automata.classOf(text.charAt(start))]) {
      if (regex.kind() >= table.terminals) {
        return regex.kind();
      }
    }
    throw new AssertionError("no skip matches a blank");
  }

  /** Reads one token or one piece of skipped text, and returns its kind. */
  public int step(LexerContext context, boolean exact, boolean maySkip) {
    start = end;
    value = null;
    stateAtStart = state;
    int row = context.row();
    int kind = maySkip ? tryAllAtOnce(context, row, exact) : NONE;
    return kind == NONE ? tryEach(context, row, exact, maySkip) : kind;
  }

  /** Takes the longest match of all if it is acceptable, and else leaves all as it was. */
  private int tryAllAtOnce(LexerContext context, int row, boolean exact) {
    int ending = row == StateTable.OPEN_ROW ? glance.readAny(start) : glance.read(row, start);
    int kind = LazyDfa.first(ending);
    if (kind != 0 && !takes(context, row, kind, exact)) {
      kind = LazyDfa.second(ending);
      kind = kind == 0 || takes(context, row, kind, exact) ? kind : 0;
    }
    if (kind == 0) {
      if (row != StateTable.OPEN_ROW) {
        glance.waste(start);
      }
      return NONE;
    }
    end = glance.end;
    matcher.examine(end);
    return kind;
  }

  private int tryEach(LexerContext context, int row, boolean exact, boolean maySkip) {
    best = NONE;
    matcher.examine(start);
    if (start == text.length()) {
      literalEnd = start;
      literalCell = 0;
      tryRegexes(table.empties, context, row, exact, false);
      return best == NONE && admits(context, row, TokenTable.END, exact) ? TokenTable.END : best;
    }
    int first = automata.classOf(text.codePointAt(start));
    tryLiterals(first, context, row, exact);
    tryRegexes(table.candidates[first], context, row, exact, maySkip);
    if (maySkip && !isClaimed()) {
      tryComments(table.comments[first]);
    }
    if (matcher.scans != null && end < text.length()) {
      matcher.scans.endsEarlier(start);
    }
    return best;
  }

  /** Whether the best match so far is a token that skipped text cannot beat. */
  private boolean isClaimed() {
    return best > TokenTable.END
        && best < table.terminals
        && table.claims[best].get(automata.classOf(text.codePointAt(start)));
  }

  /** Whether the best match so far loses a tie to that skipped text. */
  private boolean yieldsTo(int skip) {
    return best > TokenTable.END && best < table.terminals && table.yields[best].get(skip);
  }

  private boolean takes(LexerContext context, int row, int kind, boolean exact) {
    return kind < table.terminals ? admits(context, row, kind, exact) : isSkippable(kind);
  }

  private boolean isSkippable(int kind) {
    return skippable == null || skippable.get(kind);
  }

  private boolean admits(LexerContext context, int row, int token, boolean exact) {
    int move = states.moves[row + token];
    if (move == StateTable.ERROR) {
      return false;
    }
    if (afterGap && states.hasGlue) {
      return context.fit(token) == Fit.FREE;
    }
    return (move > 0 && gaps == null)
        || !(exact || table.shadowing[token])
        || context.fit(token) != Fit.NO;
  }

  private void tryLiterals(int first, LexerContext context, int row, boolean exact) {
    int[] cells = automata.cells;
    literalEnd = start;
    literalCell = 0;
    int at = start;
    for (int cell = cells[table.literals + first]; cell != 0; ) {
      at += Character.charCount(text.codePointAt(at));
      int following = at < text.length() ? automata.classOf(text.codePointAt(at)) : 0;
      if (cells[cell] != 0) {
        literalEnd = at;
        literalCell = cells[cell];
        for (int token : table.endings[literalCell]) {
          if (!table.boundaries[token].get(following) && admits(context, row, token, exact)) {
            best = token;
            end = at;
            break;
          }
        }
      }
      if (following == 0 && matcher.isOpen && !mayGrow(cell, context)) {
        at--;
      }
      cell = following == 0 ? 0 : cells[cell + following];
    }
    matcher.examine(at);
  }

  /** Whether more text could make another outcome of a literal's beginning. */
  private boolean mayGrow(int cell, LexerContext context) {
    for (int token : table.endings[automata.cells[cell]]) {
      if (!table.boundaries[token].isEmpty() && context.fit(token) != Fit.NO) {
        return true;
      }
    }
    return table.literalsPast(cell).stream().anyMatch(token -> context.fit(token) != Fit.NO);
  }

  private void tryRegexes(
      Regex[] regexes, LexerContext context, int row, boolean exact, boolean maySkip) {
    for (Regex regex : regexes) {
      // A cursor's method is user code, so it runs only where its token can really come.
      if (regex.kind() < table.terminals
          ? !admits(context, row, regex.kind(), exact || regex.hasCursor())
          : !maySkip || !isSkippable(regex.kind()) || isClaimed()) {
        continue;
      }
      int matched = matcher.match(regex, start);
      if (matched == RegexMatcher.NONE || isReserved(regex, matched)) {
        continue;
      }
      Object read = null;
      CursorState after = stateAtStart;
      if (regex.hasCursor()) {
        CursorScan cursor = readOn(regex.kind(), start, matched);
        read = cursor.value;
        after = cursor.state;
        matched = cursor.end();
      }
      if (matched > end || (matched == end && (best == NONE || yieldsTo(regex.kind())))) {
        if (regex.kind() < table.terminals) {
          requireShort(matched);
        }
        best = regex.kind();
        end = matched;
        value = read;
        state = after;
      }
    }
  }

  /** Refuses a token from {@link #start} to the offset, if that is past the limit. */
  private void requireShort(int to) {
    if (to - start > maxTokenLength) {
      throw Failures.tooLongToken(source.span(start, to), maxTokenLength);
    }
  }

  /** Throws the error, unless the lexer is lenient. */
  void object(ParseException error) {
    if (errorSink == null || error instanceof LimitException) {
      throw error;
    }
    errorSink.accept(error);
  }

  private boolean isReserved(Regex regex, int matched) {
    if (matched > literalEnd || regex.reserved().isEmpty()) {
      return false;
    }
    int cell = matched == literalEnd ? literalCell : table.literalCell(text, start, matched);
    return regex.reserves(table.endings[cell]);
  }

  /** Calls the method of a token whose regex has matched that range. */
  public CursorScan readOn(int kind, int start, int matched) {
    Call key = new Call(kind, start, stateAtStart);
    boolean keeps = remembers || errorSink != null;
    CursorScan cursor = keeps ? cursors.get(key) : null;
    if (cursor == null) {
      cursor = new CursorScan(source, start, matched, stateAtStart);
      try {
        cursor.value = methods.readOn(kind, Range.of(base + start, base + matched), cursor);
      } catch (Exception e) {
        cursor.value = Token.NO_VALUE;
        cursor.failure = (ParseException) Failures.wrapping(e, cursor.span());
      }
      if (keeps) {
        cursors.put(key, cursor);
      }
    }
    matcher.examined = Math.max(matcher.examined, cursor.examined());
    if (matcher.scans != null) {
      cursor.noteIn(matcher.scans);
    }
    starved = cursor.examined() >= text.length() ? kind : starved;
    if (cursor.failure != null) {
      object(cursor.failure);
    }
    return cursor;
  }

  private void tryComments(Comment[] forms) {
    for (Comment form : forms) {
      if (isSkippable(form.kind()) && comments.opens(form, start)) {
        int closed = comments.end(form, start);
        int opened = start + form.open().length();
        comments.examine(form, start, closed);
        if (closed > end || (closed == end && yieldsTo(form.kind()))) {
          endsInComment = closed == text.length() && form.close().isEmpty();
          best = form.kind();
          end = closed;
          state = stateAtStart;
        } else if (closed == RegexMatcher.NONE
            && (end < opened || (end == opened && yieldsTo(form.kind())))) {
          object(
              Failures.syntax(
                  ErrorCode.UNCLOSED_COMMENT,
                  source.span(start, opened),
                  "this comment is never closed: " + Display.quoted(form.close()) + " is missing",
                  Set.of(Display.quoted(form.close()))));
          endsInComment = true;
          best = form.kind();
          end = text.length();
          state = stateAtStart;
        }
        return;
      }
    }
  }

  @Override
  public SyntaxException unexpected(Expectation expected) {
    return new UnexpectedText(table, matcher, source, start).error(expected, afterGap);
  }

  /**
   * Takes the text as one that may go on, and returns what will know how it does.
   *
   * @param removed how many characters a token in the text has lost to {@link Pumping}
   */
  public SuspendedScans open(int removed) {
    matcher.isOpen = true;
    matcher.scans = new SuspendedScans(text, maxTokenLength - removed);
    return matcher.scans;
  }

  /** Refuses a token that is past the limit already, though the text so far does not end it. */
  public void requireShortSoFar(LexerContext context) {
    if (text.length() - start <= maxTokenLength) {
      return;
    }
    for (Regex regex : table.candidates[automata.classOf(text.codePointAt(start))]) {
      if (regex.kind() < table.terminals
          && context.fit(regex.kind()) != Fit.NO
          && (matcher.reach(regex, start) == text.length() || regex.kind() == starved)) {
        requireShort(text.length());
      }
    }
  }
}
