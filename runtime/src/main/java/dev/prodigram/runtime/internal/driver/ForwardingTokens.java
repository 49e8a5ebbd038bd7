package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.Expectation;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import org.jspecify.annotations.Nullable;

/** Passes on the tokens of another supply, and shows a subclass each one that the parse takes. */
public abstract class ForwardingTokens extends TokenSource {
  /** The other supply. */
  protected abstract TokenSource inner();

  /** Hears of a token, of the end of input, or of a place where no token fits. */
  protected abstract void taken(int kind, int start, int end, @Nullable Object value);

  @Override
  public int next(LexerContext context, boolean exact) {
    int kind = inner().next(context, exact);
    copy(inner());
    taken(kind, start, end, value);
    return kind;
  }

  @Override
  public Token current(int kind) {
    return inner().current(kind);
  }

  @Override
  public Token read(Token after, LexerContext context) {
    Token token = inner().read(after, context);
    token.describeIn(this);
    return token;
  }

  @Override
  public Token rejected(Token after) {
    return inner().rejected(after);
  }

  @Override
  public void commit(Token token) {
    inner().commit(token);
    taken(token.kind(), token.start(), token.end(), token.value());
  }

  @Override
  public SyntaxException unexpected(Expectation expected) {
    return inner().unexpected(expected);
  }
}
