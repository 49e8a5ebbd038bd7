package dev.prodigram.runtime.internal.prefix;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.Expectation;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;

/** The tokens of a text that is taken to end at an offset. The lexer still sees what follows. */
final class PrefixTokens extends TokenSource {
  private final TokenSource inner;
  private Token last;
  private int limit = Integer.MAX_VALUE;

  PrefixTokens(TokenSource inner, Token origin) {
    this.inner = inner;
    this.last = origin;
  }

  void endAt(int offset) {
    limit = offset;
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    last = read(last, context);
    return last.kind();
  }

  @Override
  public Token current(int kind) {
    return last;
  }

  @Override
  public Token read(Token after, LexerContext context) {
    Token token = find(after, context);
    token.describeIn(this);
    return token;
  }

  private Token find(Token after, LexerContext context) {
    if (after.end() > limit) {
      // A reading of a fork that takes a longer token here is not the winner.
      return Token.place(after.end(), after.mark());
    } else if (after.end() == limit) {
      Token ending = inner.ending(after);
      if (context.fit(ending.kind()) != LexerContext.Fit.NO) {
        return ending;
      }
    }
    return inner.read(after, context);
  }

  @Override
  public Token rejected(Token after) {
    return inner.rejected(after);
  }

  @Override
  public void commit(Token token) {
    last = token;
  }

  @Override
  public SyntaxException unexpected(Expectation expected) {
    return inner.unexpected(expected);
  }
}
