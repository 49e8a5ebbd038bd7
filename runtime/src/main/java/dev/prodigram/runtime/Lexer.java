package dev.prodigram.runtime;

import dev.prodigram.runtime.Context.Fit;
import dev.prodigram.runtime.TokenTable.Comment;
import dev.prodigram.runtime.TokenTable.Regex;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The contextual lexer: at each point it tries only the tokens that can continue the parse. */
final class Lexer extends Tokens {
  private final TokenTable table;
  private final Automata automata;
  private final StateTable states;
  private final Machine machine;
  private final Source source;
  private final String text;
  private final Comments comments;
  final Matcher matcher;

  /** Who wants to know of skipped text. */
  @Nullable Transcript transcript;

  /** The kind of the best match at {@link #start} so far, which runs to {@link #end}. */
  private int best;

  /** The longest literal at {@link #start}, acceptable or not: its end and its accepting cell. */
  private int literalEnd;

  private int literalCell;

  Lexer(Tables tables, Machine machine, Source source) {
    this.table = tables.tokens;
    this.automata = table.automata;
    this.states = tables.states;
    this.machine = machine;
    this.source = source;
    this.text = source.text();
    this.comments = new Comments(text);
    this.matcher = new Matcher(automata, text);
    this.end = source.begin();
  }

  @Override
  int next(Context context, boolean exact) {
    boolean maySkip = maySkip(context);
    afterGap = false;
    while (true) {
      if (maySkip && transcript == null) {
        skipBlanks();
      }
      int kind = step(context, exact, maySkip);
      if (kind < table.terminals) {
        return kind;
      }
      skipped(table.names[kind]);
    }
  }

  /** Notes that the text from {@link #start} to {@link #end} is skipped. */
  void skipped(String name) {
    afterGap = true;
    if (transcript != null) {
      transcript.skipped(name, start, end);
    }
  }

  /** Whether some acceptable token may follow skipped text. */
  boolean maySkip(Context context) {
    if (!states.hasGlue) {
      return true;
    }
    int row = context.row();
    for (int token = 0; token < table.terminals; token++) {
      if (states.moves[row + token] != StateTable.ERROR && context.fit(token) == Fit.FREE) {
        return true;
      }
    }
    return false;
  }

  private void skipBlanks() {
    boolean[] blanks = table.blanks;
    int at = end;
    char c;
    while (at < text.length() && (c = text.charAt(at)) < Automata.ASCII && blanks[c]) {
      at++;
    }
    afterGap |= at > end;
    end = at;
  }

  /** Reads one token or one piece of skipped text, and returns its kind. */
  int step(Context context, boolean exact, boolean maySkip) {
    start = end;
    best = NONE;
    value = null;
    int row = context.row();
    if (start == text.length()) {
      literalEnd = start;
      literalCell = 0;
      tryRegexes(table.empties, context, row, exact, false);
      return best == NONE && admits(context, row, TokenTable.END, exact) ? TokenTable.END : best;
    }
    int first = automata.classOf(text.codePointAt(start));
    tryLiterals(first, context, row, exact);
    tryRegexes(table.candidates[first], context, row, exact, maySkip);
    if (maySkip) {
      tryComments(table.comments[first]);
    }
    return best;
  }

  private boolean admits(Context context, int row, int token, boolean exact) {
    int move = states.moves[row + token];
    if (move == StateTable.ERROR) {
      return false;
    }
    if (afterGap && states.hasGlue) {
      return context.fit(token) == Fit.FREE;
    }
    return move > 0 || !(exact || table.shadowing[token]) || context.fit(token) != Fit.NO;
  }

  private void tryLiterals(int first, Context context, int row, boolean exact) {
    int[] cells = automata.cells;
    literalEnd = start;
    literalCell = 0;
    int at = start;
    for (int state = cells[table.literals + first]; state != 0; ) {
      at += Character.charCount(text.codePointAt(at));
      int following = at < text.length() ? automata.classOf(text.codePointAt(at)) : 0;
      if (cells[state] != 0) {
        literalEnd = at;
        literalCell = cells[state];
        for (int token : table.endings[literalCell]) {
          if (!table.boundaries[token].get(following) && admits(context, row, token, exact)) {
            best = token;
            end = at;
            break;
          }
        }
      }
      state = following == 0 ? 0 : cells[state + following];
    }
  }

  private void tryRegexes(
      Regex[] regexes, Context context, int row, boolean exact, boolean maySkip) {
    for (Regex regex : regexes) {
      if (regex.kind() < table.terminals ? !admits(context, row, regex.kind(), exact) : !maySkip) {
        continue;
      }
      int matched = matcher.match(regex, start);
      if (matched == Matcher.NONE || isReserved(regex, matched)) {
        continue;
      }
      Object read = null;
      if (regex.hasCursor()) {
        Cursor cursor = new Cursor(source, start, matched);
        read = readOn(regex.kind(), cursor, matched);
        matched = cursor.end();
      }
      if (matched > end || (matched == end && best == NONE)) {
        best = regex.kind();
        end = matched;
        value = read;
      }
    }
  }

  private boolean isReserved(Regex regex, int matched) {
    if (matched > literalEnd || regex.reserved().isEmpty()) {
      return false;
    }
    int cell = matched == literalEnd ? literalCell : table.literalCell(text, start, matched);
    for (int literal : table.endings[cell]) {
      if (regex.reserved().get(literal)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object readOn(int kind, Cursor cursor, int matched) {
    try {
      return machine.readOn(kind, Machine.range(start, matched), cursor);
    } catch (Exception e) {
      throw ActionException.wrapping(e, cursor.span());
    }
  }

  private void tryComments(Comment[] forms) {
    for (Comment form : forms) {
      if (text.startsWith(form.open(), start)) {
        int closed = comments.end(form, start);
        int opened = start + form.open().length();
        if (closed > end) {
          best = form.kind();
          end = closed;
        } else if (closed == Matcher.NONE && end < opened) {
          throw new SyntaxException(
              source.span(start, opened),
              "this comment is never closed: " + Display.quoted(form.close()) + " is missing",
              Set.of(Display.quoted(form.close())));
        }
        return;
      }
    }
  }

  @Override
  SyntaxException unexpected(BitSet expected) {
    return new Unexpected(table, matcher, source, start).error(expected);
  }
}
