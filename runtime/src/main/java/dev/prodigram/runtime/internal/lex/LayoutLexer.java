package dev.prodigram.runtime.internal.lex;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.table.Automata;
import dev.prodigram.runtime.internal.table.LayoutTable;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * Adds the tokens of {@code @Indentation} to those of a lexer. Only the next line shows that a
 * block has ended, but the {@code DEDENT} stands at the block's end. The blank and comment lines
 * between are then read again, as the gap before the next token.
 */
public final class LayoutLexer extends TokenSource {
  private record Mark(
      IndentStack.Block block,
      int brackets,
      boolean atLineStart,
      boolean isMeasured,
      boolean lineHasToken,
      int blocks,
      @Nullable Object cursors) {}

  /** Whether the text is only the part before a caret, so that its end closes nothing. */
  public boolean isUnfinished;

  private final TokenTable table;
  private final LayoutTable layout;
  private final Lexer lexer;
  private final Source source;
  private final String text;
  private final IndentStack indents;

  /** Before a line's indentation is known, so is not what can come there. */
  private final LexerContext anyLine =
      new LexerContext() {
        @Override
        public int row() {
          return StateTable.OPEN_ROW;
        }

        @Override
        public Fit fit(int token) {
          return table.lineStarters.get(token) ? Fit.FREE : Fit.NO;
        }
      };

  private int brackets;
  private boolean atLineStart = true;

  /** Whether the indentation of the line that comes next has been taken already. */
  private boolean isMeasured;

  private boolean lineHasToken;

  /** The blocks still to be opened or, if negative, closed before the next token. */
  private int blocks;

  /** The layout token that was last refused, or {@link #NONE}. */
  private int refused = NONE;

  /** This type spares a grammar with no layout the loading of this class. */
  public static TokenSource over(Lexer lexer, TokenTable table, LayoutTable layout, Source source) {
    return new LayoutLexer(table, layout, lexer, source);
  }

  private LayoutLexer(TokenTable table, LayoutTable layout, Lexer lexer, Source source) {
    this.table = table;
    this.layout = layout;
    this.lexer = lexer;
    this.source = source;
    this.text = source.text();
    this.indents = new IndentStack(source, lexer);
    lexer.remembers = true;
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    lexer.begin();
    try {
      return find(context, exact);
    } catch (ParseException rejected) {
      start = lexer.start;
      throw rejected;
    }
  }

  private int find(LexerContext context, boolean exact) {
    boolean maySkip = lexer.maySkip(context);
    int from = lexer.end;
    Object cursors = lexer.mark();
    while (true) {
      if (atLineStart && !(isMeasured && dedentsEarly(context))) {
        beginLine();
      }
      if (dedentsEarly(context)) {
        lexer.reset(from, cursors);
        lexer.afterGap = false;
        atLineStart = true;
        isMeasured = true;
      }
      if (blocks != 0) {
        int token = blocks > 0 ? layout.indent() : layout.dedent();
        blocks -= Integer.signum(blocks);
        if (token != TokenTable.END) {
          return give(token, lexer.end, context);
        }
      } else if (brackets == 0
          && lineHasToken
          && maySkip
          && (breakLength() > 0 || (lexer.end == text.length() && !isUnfinished))) {
        if (takesEmptyToken(context)) {
          return pass(lexer.step(context, true, false));
        }
        atLineStart = true;
        lineHasToken = false;
        if (layout.newline() != TokenTable.END) {
          return give(layout.newline(), lexer.end + breakLength(), context);
        }
      } else {
        Object before = lexer.mark();
        int kind = maySkip ? step(context, exact) : lexer.step(context, exact, false);
        if (!maySkip || !skipped(kind)) {
          lexer.hidesShorter = lexer.hidesShorter(kind, context);
          return pass(kind);
        }
        // A line that began like a token may have been a comment after all.
        atLineStart = brackets == 0 && !lineHasToken && Lines.isBreak(text.charAt(lexer.start));
        noteRestart(atLineStart, before);
      }
    }
  }

  /** Whether a {@code DEDENT} comes next, and at once. One that is refused marks the next line. */
  private boolean dedentsEarly(LexerContext context) {
    return blocks < 0
        && layout.dedentsEarly()
        && !isUnfinished
        && layout.dedent() != TokenTable.END
        && context.fit(layout.dedent()) != LexerContext.Fit.NO;
  }

  /** Moves over blank and comment lines to a line's first token, and measures its indentation. */
  private void beginLine() {
    atLineStart = false;
    int lineStart = lexer.end;
    for (Object before = lexer.mark();
        lexer.end < text.length() && skipsAtLineStart();
        before = lexer.mark()) {
      if (Lines.isBreak(text.charAt(lexer.start))) {
        lineStart = lexer.end;
        noteRestart(true, before);
      }
    }
    lexer.matcher.examine(lexer.end);
    if (isMeasured) {
      isMeasured = false;
    } else if (layout.indent() != TokenTable.END || layout.dedent() != TokenTable.END) {
      blocks =
          indents.enter(
              lexer.end == text.length() && !isUnfinished ? lexer.end : lineStart, lexer.end);
    }
  }

  private boolean skipsAtLineStart() {
    int kind = step(table.lineStarters.isEmpty() ? LexerContext.CLOSED : anyLine, true);
    if (kind > TokenTable.END && kind < table.terminals) {
      lexer.end = lexer.start;
    }
    return skipped(kind);
  }

  /** Whether the line cannot end yet, but a token that may be empty can come first. */
  private boolean takesEmptyToken(LexerContext context) {
    for (TokenTable.Regex regex : table.empties) {
      if (context.fit(regex.kind()) != LexerContext.Fit.NO) {
        return layout.newline() != TokenTable.END
            && context.fit(layout.newline()) == LexerContext.Fit.NO
            && lexer.matcher.match(regex, lexer.end) == lexer.end;
      }
    }
    return false;
  }

  /** The lexer's step, but blanks need no regex, which would run on through all blank lines. */
  private int step(LexerContext context, boolean exact) {
    int at = lexer.end;
    while (at < text.length()
        && text.charAt(at) < Automata.ASCII
        && table.blanks[text.charAt(at)]
        && (at == lexer.end
            || !(Lines.isBreak(text.charAt(at)) || Lines.isBreak(text.charAt(at - 1))))) {
      at++;
    }
    return at == lexer.end ? lexer.step(context, exact, true) : lexer.takeBlanks(at);
  }

  /** Notes that reading could begin again at what has just been skipped. */
  private void noteRestart(boolean isBetweenLines, @Nullable Object cursors) {
    if (lexer.isSettled()) {
      lexer.restartMark =
          new Mark(
              indents.open, brackets, isBetweenLines, isMeasured, lineHasToken, blocks, cursors);
      lexer.restart = lexer.start;
    }
  }

  /**
   * Whether the lexer's step found no token, but something to skip. White space is taken up to a
   * line break, and a line break by itself.
   */
  private boolean skipped(int kind) {
    if (kind != NONE && kind < table.terminals) {
      return false;
    }
    int matched = lexer.end;
    int to = matched;
    lexer.end = lexer.start;
    if (breakLength() > 0) {
      to = lexer.start + breakLength();
    } else if (kind == NONE) {
      return false;
    } else {
      int at = lexer.start;
      while (at < to
          && !Lines.isBreak(text.charAt(at))
          && Character.isWhitespace(text.charAt(at))) {
        at++;
      }
      to = at < to && Lines.isBreak(text.charAt(at)) ? at : to;
    }
    if (to != matched) {
      lexer.retract(kind);
    }
    lexer.end = to;
    lexer.skipped(kind == NONE ? TokenTable.SKIP : table.names[kind]);
    return true;
  }

  private int breakLength() {
    lexer.matcher.examine(text.startsWith("\r", lexer.end) ? lexer.end + 1 : lexer.end);
    return text.startsWith("\r\n", lexer.end)
        ? 2
        : lexer.end < text.length() && Lines.isBreak(text.charAt(lexer.end)) ? 1 : 0;
  }

  private int give(int token, int to, LexerContext context) {
    start = lexer.end;
    end = to;
    value = null;
    hidesShorter = false;
    afterGap = lexer.afterGap;
    lexer.end = to;
    refused = context.fit(token) == LexerContext.Fit.NO ? token : NONE;
    return refused == NONE ? token : NONE;
  }

  private int pass(int token) {
    copy(lexer);
    refused = NONE;
    if (token > TokenTable.END) {
      lineHasToken = true;
      brackets = Math.max(0, brackets + nesting(token));
    }
    return token;
  }

  private int nesting(int token) {
    return layout.opens().get(token) ? 1 : layout.closes().get(token) ? -1 : 0;
  }

  /** The end of a text ends its line, and then each open block. */
  @Override
  public Token ending(Token after) {
    reset(after.end(), after.mark());
    int kind = TokenTable.END;
    if (lineHasToken && brackets == 0 && layout.newline() != TokenTable.END) {
      lineHasToken = false;
      kind = layout.newline();
    } else if (blocks < 0) {
      blocks++;
      kind = layout.dedent();
    } else if (indents.leave()) {
      kind = layout.dedent();
    }
    return new Token(Token.Role.READ, kind, after.end(), after.end(), false, null, mark());
  }

  @Override
  public Object mark() {
    return new Mark(
        indents.open, brackets, atLineStart, isMeasured, lineHasToken, blocks, lexer.mark());
  }

  @Override
  public int examined() {
    return lexer.examined();
  }

  @Override
  public void reset(int offset, @Nullable Object mark) {
    Mark saved = (Mark) requireNonNull(mark);
    end = offset;
    lexer.reset(offset, saved.cursors());
    indents.open = saved.block();
    brackets = saved.brackets();
    atLineStart = saved.atLineStart();
    isMeasured = saved.isMeasured();
    lineHasToken = saved.lineHasToken();
    blocks = saved.blocks();
  }

  @Override
  public void assume(int token) {
    if (token == layout.dedent()) {
      indents.disown();
    } else if (token == layout.newline()) {
      lineHasToken = false;
    } else if (token != layout.indent()) {
      lineHasToken = true;
      brackets = Math.max(0, brackets + nesting(token));
    }
  }

  @Override
  public void retract(int token) {
    if ((token == NONE ? refused : token) == layout.indent()) {
      indents.disown();
    } else if (token != NONE && !table.isLayout(token)) {
      lexer.retract(token);
      brackets = Math.max(0, brackets - nesting(token));
    }
  }

  /** The token of its own that {@link #next} has just refused, or {@link #NONE}. */
  public int refused() {
    return refused;
  }

  @Override
  public SyntaxException unexpected(Expectation expected) {
    if (refused == NONE) {
      return lexer.unexpected(expected);
    }
    String found =
        refused == layout.newline()
            ? "the end of the line"
            : refused == layout.indent()
                ? "a line that is indented further"
                : "the end of the block";
    return UnexpectedText.error(
        table, source.span(start, start), table.names[refused], found, expected, "");
  }
}
