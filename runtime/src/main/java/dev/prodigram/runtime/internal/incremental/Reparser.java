package dev.prodigram.runtime.internal.incremental;

import dev.prodigram.runtime.Source;
import dev.prodigram.runtime.internal.driver.Driver;
import dev.prodigram.runtime.internal.driver.Session;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lr.Conversions;
import dev.prodigram.runtime.internal.lr.RopeConversions;
import dev.prodigram.runtime.internal.syntax.SyntaxNode;
import dev.prodigram.runtime.internal.text.Rope;
import org.jspecify.annotations.Nullable;

/** The reparse of a text that has no errors. It reads only the parts of the rope that it needs. */
final class Reparser extends Driver {
  private final RopeTokens tokens;
  private final SubtreeReuse reuse;

  /** The session's source need only begin as the real one does. */
  static Reparser of(Session session, Source source, Rope rope, PreviousParse previous) {
    return new Reparser(session, source, new RopeTokens(session, source, rope), rope, previous);
  }

  private Reparser(
      Session session, Source source, RopeTokens tokens, Rope rope, PreviousParse previous) {
    super(session, tokens, Mode.EXACT);
    int maxDigits = session.options().maxDigits();
    Conversions conversions =
        session.source() == source
            ? new Conversions(source, maxDigits)
            : new RopeConversions(source, maxDigits);
    attach(conversions, session.options());
    stack.source = source;
    this.tokens = tokens;
    this.reuse = new SubtreeReuse(this, super::reduce, conversions, previous, rope.length(), 0);
  }

  PreviousParse finish() {
    return reuse.finish(tokens.behind, true);
  }

  @Override
  public void shift(int state, int start, int end, @Nullable Object value) {
    super.shift(state, start, end, value);
    reuse.changed(stack.top);
    reuse.shifted(flags(), tokens.examined, tokens.mark());
    if (!deciding) {
      tokens.examined = -1;
      Token last = reuse.matches(stack, tokens.mark()) ? reuse.takeOver() : null;
      if (last != null) {
        tokens.reset(last.end(), last.mark());
      }
    }
  }

  @Override
  public void reduce(int rule) {
    super.reduce(rule);
    reuse.changed(stack.top);
    reuse.reduced(rule, flags(), tokens.examined);
  }

  private int flags() {
    return deciding ? SyntaxNode.DECIDED : 0;
  }

  @Override
  public boolean fail(LexerContext context) {
    return false;
  }
}
