package dev.prodigram.runtime.internal.recovery;

import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A supply of tokens that keeps those it has given, and can be told which to give next. */
public final class TokenBuffer extends TokenSource {
  /** The words that the scout has read and the builder has not. The last may be no token. */
  final Deque<Token> unbuilt = new ArrayDeque<>();

  /** The word after which those begin. */
  Token built;

  /** All words that have been built or deleted, if anyone wants them. */
  public @Nullable List<Token> log;

  public final TokenEditor words;
  private final Deque<Token> script = new ArrayDeque<>();

  public TokenBuffer(TokenEditor words) {
    this.words = words;
    this.built = words.origin;
  }

  /** Goes back to the last word built, to give these words and then the text after them. */
  void play(List<Token> repair) {
    unbuilt.clear();
    script.clear();
    script.addAll(repair);
    Token last = repair.isEmpty() ? built : repair.get(repair.size() - 1);
    words.tokens.reset(last.end(), last.mark());
  }

  /** Takes the first word that has not been built. */
  Token remove() {
    Token word = unbuilt.remove();
    // A retreat deletes words that were built already.
    while (log != null && !log.isEmpty() && log.get(log.size() - 1).end() > word.start()) {
      log.remove(log.size() - 1);
    }
    if (log != null) {
      log.add(word);
    }
    return word;
  }

  @Override
  public int next(LexerContext context, boolean exact) {
    Token word = script.poll();
    for (; word != null && word.role() == Token.Role.DELETED; word = script.poll()) {
      unbuilt.add(word);
    }
    if (word == null) {
      // An error is looked at again from the builder's stack, so wrong reductions do no harm.
      boolean mustBeExact = words.tables.tokens.hasCursor || context.isForked();
      words.lexer.matcher.examined = -1;
      word = Token.of(Token.Role.READ, words.tokens.next(context, mustBeExact), words.tokens);
      if (words.isAtCaret(word)) {
        return NONE;
      }
    }
    unbuilt.add(word);
    word.describeIn(this);
    return word.kind();
  }

  @Override
  public SyntaxException unexpected(BitSet expected) {
    return words.tokens.unexpected(expected);
  }
}
