package dev.prodigram.runtime.internal.recovery;

import static java.util.Objects.requireNonNull;

import dev.prodigram.runtime.ParseException;
import dev.prodigram.runtime.SyntaxException;
import dev.prodigram.runtime.internal.lex.Expectation;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A supply of tokens that keeps those it has given, and can be told which to give next. */
public final class TokenBuffer extends TokenSource {
  /** The words that the parser has read and the builder has not. The last may be no token. */
  final Deque<Token> unbuilt = new ArrayDeque<>();

  /** The word after which those begin. */
  Token built;

  /** All words that have been built or deleted, if anyone wants them. */
  public @Nullable List<Token> log;

  /** The last offset that any token read depends on, since a reparse last lowered it. */
  public int examined = -1;

  public final TokenEditor words;
  private final Deque<Token> script = new ArrayDeque<>();

  /** By each token of the script: the next that is not deleted, or else its last word. */
  private IdentityHashMap<Token, Token> successors = new IdentityHashMap<>(0);

  /** The errors that the lexer has read past, by the token that a fork has read after them. */
  private final IdentityHashMap<Token, List<ParseException>> errorsAhead = new IdentityHashMap<>();

  public TokenBuffer(TokenEditor words) {
    this.words = words;
    this.built = words.origin;
  }

  /** Goes back to the last word built, to give these words and then the text after them. */
  void play(List<Token> repair) {
    unbuilt.clear();
    script.clear();
    script.addAll(repair);
    successors = new IdentityHashMap<>();
    Token next = null;
    for (int i = repair.size() - 1; i >= 0; i--) {
      Token word = repair.get(i);
      if (next != null) {
        successors.put(word, next);
      }
      next = next == null || word.role() != Token.Role.DELETED ? word : next;
    }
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
      word = words.tokens.current(words.tokens.next(context, words.tables.tokens.hasCursor));
      examined = Math.max(examined, word.examined());
      if (words.isAtCaret(word)) {
        return NONE;
      }
    }
    unbuilt.add(word);
    word.describeIn(this);
    return word.kind();
  }

  @Override
  public Token current(int kind) {
    return unbuilt.getLast();
  }

  @Override
  public Token read(Token after, LexerContext context) {
    Token scripted = successors.get(after);
    if (scripted != null && scripted.role() != Token.Role.DELETED) {
      return scripted;
    }
    Consumer<ParseException> errorSink = words.lexer.errorSink;
    List<ParseException> errors = new ArrayList<>(0);
    words.lexer.errorSink = errors::add;
    Token word = words.tokens.read(scripted == null ? after : scripted, context);
    words.lexer.errorSink = errorSink;
    examined = Math.max(examined, word.examined());
    if (!errors.isEmpty()) {
      errorsAhead.put(word, errors);
    }
    return word;
  }

  @Override
  public void commit(Token word) {
    while (!script.isEmpty() && script.element().role() == Token.Role.DELETED) {
      unbuilt.add(script.remove());
    }
    if (script.poll() == null) {
      words.tokens.commit(word);
    }
    unbuilt.add(word);
    List<ParseException> errors = errorsAhead.remove(word);
    if (errors != null) {
      errors.forEach(requireNonNull(words.lexer.errorSink));
    }
  }

  @Override
  public SyntaxException unexpected(Expectation expected) {
    return words.tokens.unexpected(expected);
  }
}
