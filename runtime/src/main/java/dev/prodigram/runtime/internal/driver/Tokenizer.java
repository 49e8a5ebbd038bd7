package dev.prodigram.runtime.internal.driver;

import dev.prodigram.runtime.Lexeme;
import dev.prodigram.runtime.internal.lex.Lexer;
import dev.prodigram.runtime.internal.lex.LexerContext;
import dev.prodigram.runtime.internal.lex.Token;
import dev.prodigram.runtime.internal.lex.TokenSource;
import dev.prodigram.runtime.internal.table.TokenTable;
import dev.prodigram.runtime.internal.text.Accessor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes down the tokens of a parse, and if asked to the skipped text between them. */
public final class Tokenizer extends ForwardingTokens {
  private record Gap(String name, int from, int to) {}

  private final List<Lexeme> lexemes = new ArrayList<>();
  private final Lexing lexing;

  /** What was skipped before the token that is being read, and before those of a fork. */
  private final List<Gap> gaps = new ArrayList<>();

  private final IdentityHashMap<Token, List<Gap>> gapsAhead = new IdentityHashMap<>();

  private Tokenizer(Lexing lexing) {
    this.lexing = lexing;
  }

  public static List<Lexeme> of(Session session, boolean withSkipped) {
    Tokenizer tokenizer = new Tokenizer(new Lexing(session));
    if (withSkipped) {
      tokenizer.lexing.lexer.skipListener =
          (name, from, to) -> tokenizer.gaps.add(new Gap(name, from, to));
    }
    session.driver(tokenizer, Driver.Mode.SILENT).run();
    return Collections.unmodifiableList(tokenizer.lexemes);
  }

  /** The tokens of a repaired text, and what lies between them. */
  public static List<Lexeme> of(List<Token> repaired, Lexing lexing) {
    Tokenizer tokenizer = new Tokenizer(lexing);
    Token last = lexing.origin;
    for (Token token : repaired) {
      tokenizer.skip(last, token.start());
      last = token;
      if (token.role() != Token.Role.MADE_UP) {
        boolean isRead = token.role() == Token.Role.READ;
        String name = isRead ? lexing.tables.tokens.names[token.kind()] : "error";
        Object value = token.isBroken() ? null : token.value();
        tokenizer.add(name, token.start(), token.end(), value, !isRead);
      }
    }
    tokenizer.skip(last, lexing.source.text().length());
    return Collections.unmodifiableList(tokenizer.lexemes);
  }

  private void skip(Token after, int to) {
    Lexer lexer = lexing.lexer;
    lexing.tokens.reset(after.end(), after.mark());
    for (int at = after.end(); at < to; at = lexer.end) {
      int kind = lexer.step(LexerContext.CLOSED, true, true);
      // A line break that indentation has passed over may match nothing.
      lexer.end = kind == NONE ? at + 1 : Math.min(to, lexer.end);
      add(
          new Gap(
              kind == NONE ? TokenTable.SKIP : lexing.tables.tokens.names[kind], at, lexer.end));
    }
  }

  @Override
  protected TokenSource inner() {
    return lexing.tokens;
  }

  @Override
  public Token read(Token after, LexerContext context) {
    try {
      Token token = super.read(after, context);
      if (!gaps.isEmpty()) {
        gapsAhead.put(token, List.copyOf(gaps));
      }
      return token;
    } finally {
      gaps.clear();
    }
  }

  @Override
  public void commit(Token token) {
    List<Gap> before = gapsAhead.remove(token);
    gaps.addAll(before == null ? List.of() : before);
    super.commit(token);
  }

  @Override
  protected void taken(int kind, int start, int end, @Nullable Object value) {
    for (Gap gap : gaps) {
      // What was skipped past a DEDENT is read again with the next token.
      if (gap.from() < start) {
        add(gap);
      }
    }
    gaps.clear();
    if (kind > TokenTable.END) {
      add(lexing.tables.tokens.names[kind], start, end, value, false);
    }
  }

  /** A run of white space is one lexeme. */
  private void add(Gap gap) {
    Lexeme last = lexemes.isEmpty() ? null : lexemes.get(lexemes.size() - 1);
    int from = gap.from();
    if (last != null
        && last.isSkipped()
        && gap.name().equals(TokenTable.SKIP)
        && last.name().equals(gap.name())) {
      from = lexemes.remove(lexemes.size() - 1).span().start();
    }
    add(gap.name(), from, gap.to(), null, true);
  }

  private void add(String name, int from, int to, @Nullable Object value, boolean isSkipped) {
    lexemes.add(Accessor.get().lexeme(name, lexing.source.span(from, to), value, isSkipped));
  }
}
