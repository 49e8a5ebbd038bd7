package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.glr.Frontier;
import dev.prodigram.runtime.internal.glr.GlrParser;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.table.StateTable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Parses a text that may have errors. This driver goes ahead on states alone and notes its moves; a
 * {@link RecoveringBuilder} makes them again some tokens behind, and builds the values. So a repair
 * can change tokens before the error, and user code still runs once for each node.
 *
 * <p>The protected methods let a reparse follow the builder, and take both past text that it knows.
 */
public class RecoveringParser extends Driver {
  /** How many tokens before an error a repair may change. */
  protected static final int LAG = 24;

  private static final int BATCH = 64;

  private final TokenEditor words;
  private final TokenBuffer buffer;
  private final RecoveringBuilder builder;
  private final ErrorList errors;
  private final RepairStrategy strategy;

  /** The moves that the builder has yet to make, and how many of them are shifts. */
  private int[] moves = new int[4 * BATCH];

  /** For each of those, what {@link #note} gave. */
  private long[] notes = new long[4 * BATCH];

  private int count;
  private int shifts;

  /** No edit goes before this offset, which the last repair was shown to reach. */
  private int settled = -1;

  private boolean isRepairing;
  private boolean isAccepted;

  /** The readings of a fork in which the last run has failed. */
  private @Nullable Frontier stuckInFork;

  /** The fork that was open at the caret, if one was. */
  private @Nullable GlrParser forkAtCaret;

  public RecoveringParser(Session session, TokenBuffer buffer, ErrorList errors, Mode building) {
    super(session, buffer, Mode.SILENT);
    this.words = buffer.words;
    this.buffer = buffer;
    this.errors = errors;
    this.strategy = new RepairStrategy(this, words, errors);
    // The machine stays attached to the driver that is made last.
    this.builder = new RecoveringBuilder(session, buffer, errors, building);
  }

  /** The value of the mended text, or null if there is none. */
  public @Nullable Object recover() {
    if (repairAll() != null) {
      return null;
    }
    isAccepted = true;
    build(-1);
    while (!buffer.unbuilt.isEmpty() && buffer.unbuilt.element().role() == Token.Role.DELETED) {
      buffer.remove();
    }
    return builder.value();
  }

  /** Mends up to the end, and returns null; or else returns the readings that can go no further. */
  public @Nullable GlrParser repairAll() {
    while (true) {
      words.lexer.errorSink = this::reportLexical;
      stuckInFork = null;
      if (run()) {
        return null;
      }
      words.lexer.errorSink = ignored -> words.stacks.steps += 500;
      if (forkAtCaret != null) {
        return forkAtCaret;
      }
      build(LAG);
      Configuration failed =
          new Configuration(null, buffer.built, words.stacks.copyOf(builder.stack));
      int editable = 0;
      for (Token word : buffer.unbuilt) {
        Configuration next = failed.then(word);
        if (next == null) {
          break;
        }
        failed = next;
        editable = word.start() >= settled && word.role() == Token.Role.READ ? editable + 1 : 0;
      }
      stack.noticeInterrupt();
      isRepairing = true;
      Configuration repair = strategy.repair(failed, stuckInFork, Math.min(editable, LAG));
      isRepairing = false;
      if (repair == null) {
        return new GlrParser(failed.readings, failed.word, words.tokens);
      }
      settled = repair.word.end();
      buffer.play(repair.wordsAfter(null));
      count = 0;
      shifts = 0;
      copyStack(1);
    }
  }

  /** The text before an error has been read already, so a cursor fails there only by the repair. */
  private void reportLexical(ParseException error) {
    if (!words.tables.tokens.hasCursor || error.span().start() >= strategy.stuckAt) {
      errors.add(error);
    }
  }

  private void copyStack(int from) {
    stack.top = from - 1;
    for (int slot = from; slot <= builder.stack.top; slot++) {
      stack.push(builder.stack.states[slot], builder.stack.starts[slot], builder.stack.ends[slot]);
    }
  }

  /** Whether {@link #recover} has come to the end of the text, with a value or without. */
  public final boolean isAccepted() {
    return isAccepted;
  }

  protected final Driver builder() {
    return builder;
  }

  protected final Conversions conversions() {
    return builder.conversions;
  }

  /** Where the last repair ends, or -1. */
  protected final int settled() {
    return settled;
  }

  /** Whether the builder's moves are those that a repair has asked for. */
  protected final boolean isRepairing() {
    return isRepairing;
  }

  /** What {@link #built} is to be told of the move that this driver has just made. */
  protected long note(boolean isShift) {
    return 0;
  }

  /** Hears of a move that the builder has made, and of the last token that it has shifted. */
  protected void built(int move, long note, Token last) {}

  /** Has the builder make all moves so far, which no repair can then undo. */
  protected final void catchUp() {
    build(-1);
  }

  /** Goes on after a token to which the builder has been taken, changing from that slot up. */
  protected final void goOnAfter(Token last, int slot) {
    buffer.built = last;
    words.tokens.reset(last.end(), last.mark());
    copyStack(slot);
  }

  boolean canRetreat() {
    return builder.stack.top + shifts > 0;
  }

  /** Gives up that many of the stack's symbols, and the words after them up to the given one. */
  Configuration retreat(Token last, int slots) {
    build(0);
    int start = builder.discard(slots);
    buffer.built = Token.place(start, last.mark());
    Frontier readings = words.stacks.copyOf(builder.stack);
    Token deleted =
        new Token(
            Token.Role.DELETED, TokenSource.NONE, start, last.end(), false, null, last.mark());
    return new Configuration(new Configuration(null, buffer.built, readings), deleted, readings);
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    super.shift(state, start, end, value);
    queue(state);
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    queue(StateTable.reduce(rule));
  }

  private void queue(int move) {
    if (count == moves.length) {
      moves = Arrays.copyOf(moves, 2 * count);
      notes = Arrays.copyOf(notes, 2 * count);
    }
    notes[count] = note(move > 0);
    moves[count++] = move;
    shifts += move > 0 ? 1 : 0;
    if (words.hasCursorState) {
      // A cursor may then depend on what other user code has done, so nothing can lag.
      build(-1);
    } else if (shifts > BATCH + LAG) {
      build(LAG);
    }
  }

  /**
   * Has the builder catch up until that many shifts are left, and stop right after one; or all the
   * way for -1.
   */
  private void build(int left) {
    int made = 0;
    while (made < count && shifts > left) {
      int move = moves[made++];
      if (move > 0) {
        builder.take(move);
        shifts--;
      } else {
        builder.reduce(StateTable.rule(move));
      }
      built(move, notes[made - 1], buffer.built);
    }
    count -= made;
    System.arraycopy(moves, made, moves, 0, count);
    System.arraycopy(notes, made, notes, 0, count);
  }

  /** A gap is reported by the builder, whose moves are final. Two readings are known only here. */
  @Override
  public void object(SyntaxException error) {
    if (deciding) {
      errors.add(error);
    }
  }

  @Override
  protected boolean stopsAt(Token token, GlrParser fork) {
    forkAtCaret = token.role() == Token.Role.READ && words.isAtCaret(token) ? fork : null;
    return forkAtCaret != null;
  }

  @Override
  public boolean fail(LexerContext context) {
    stuckInFork = context instanceof Frontier readings ? readings : null;
    return false;
  }
}
