package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.recovery.ErrorList;
import dev.prodigram.runtime.internal.recovery.RecoveringParser;
import dev.prodigram.runtime.internal.recovery.TokenBuffer;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.table.StateTable;
import dev.prodigram.runtime.internal.text.Range;
import org.jspecify.annotations.Nullable;

/**
 * The reparse of a text that may have errors. It is a recovery that skips, and so makes every
 * repair as one of the whole text would.
 *
 * <p>A repair may change the tokens just before its error, which must therefore be read and not
 * skipped. Once a node matches, the parse goes on as the earlier one did until it comes to an edit,
 * so its next error is an earlier one or lies past an edit. The tokens before an earlier error are
 * opaque, and as many before the edits are not offered.
 */
final class RecoveringReparser extends RecoveringParser {
  /** Says that user code has failed on a node at its new place, so that none can be skipped. */
  static final class CannotSkip extends RuntimeException {
    private static final long serialVersionUID = 1;

    CannotSkip() {
      super(null, null, false, false);
    }
  }

  private final TokenBuffer buffer;
  private final ErrorList errors;
  private final SubtreeReuse reuse;

  /** How many faults the moves so far have been blamed for. */
  private int blamed;

  RecoveringReparser(
      Session session, TokenBuffer buffer, ErrorList errors, PreviousParse previous) {
    super(session, buffer, errors, Mode.EXACT);
    this.buffer = buffer;
    this.errors = errors;
    int length = session.source().text().length();
    this.reuse =
        new SubtreeReuse(builder(), builder()::reduce, conversions(), previous, length, LAG + 1);
  }

  PreviousParse finish() {
    return reuse.finish(buffer.words.lexer.matcher.behind, errors.faults == 0);
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    super.shift(state, start, end, value);
    if (deciding || isInRepair(stack.top - 1)) {
      return;
    }
    buffer.examined = -1;
    if (reuse.matches(stack, buffer.words.tokens.mark())) {
      catchUp();
      Token last = reuse.takeOver();
      if (errors.faults != blamed) {
        throw new CannotSkip();
      } else if (last != null) {
        goOnAfter(last, reuse.firstChanged());
      }
    }
  }

  @Override
  protected long note(boolean isShift) {
    boolean isInRepair = isInRepair(isShift ? stack.top - 1 : stack.top);
    // A repair puts a new stack in place.
    reuse.changed(isInRepair ? 1 : stack.top);
    int flags = (deciding ? SyntaxNode.DECIDED : 0) | (isInRepair ? SyntaxNode.OPAQUE : 0);
    return Range.of(flags | blame(), buffer.examined);
  }

  @Override
  protected void built(int move, long note, Token last) {
    int flags = Range.from(note) | blame() | (isRepairing() ? SyntaxNode.OPAQUE : 0);
    if (move > 0) {
      reuse.shifted(flags, Range.to(note), last.mark());
    } else {
      reuse.reduced(StateTable.rule(move), flags, Range.to(note));
    }
  }

  /** Whether the token after a slot is one that a repair has given, or the first after those. */
  private boolean isInRepair(int slot) {
    return stack.ends[slot] <= settled();
  }

  /** An error must be found again by the next parse, so the move that met it is opaque. */
  private int blame() {
    boolean isFaulty = errors.faults != blamed;
    blamed = errors.faults;
    return isFaulty ? SyntaxNode.OPAQUE : 0;
  }
}
